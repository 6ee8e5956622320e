import { Hono } from 'hono'
import * as v from 'valibot'
import type { SightingsPage } from '../../pages/endpoints.ts'
import { SEA_LIFE } from '../sea-life.ts'
import { digits, validate } from '../validate.ts'
import type { Env } from '../visitor.ts'

const PAGE_SIZE = 12
const PLACES = ['Lundy', 'Skomer', 'Fair Isle', 'Rathlin', 'Ushant', 'Staffa', 'Sark']

/** Newest first. */
const SIGHTINGS = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  name: SEA_LIFE[(index * 11) % SEA_LIFE.length]!.name,
  place: PLACES[index % PLACES.length]!,
})).reverse()

const Cursor = v.object({ before: v.optional(digits) })

export default new Hono<Env>().get('/sightings', validate('query', Cursor), (c) => {
  const { before = Infinity } = c.req.valid('query')
  const older = SIGHTINGS.filter(({ id }) => id < before)
  const sightings = older.slice(0, PAGE_SIZE)
  const next = older.length > PAGE_SIZE ? sightings.at(-1)!.id : null
  return c.json<SightingsPage>({ sightings, next })
})
