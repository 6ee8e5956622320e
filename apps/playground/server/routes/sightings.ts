import { Hono } from 'hono'
import * as v from 'valibot'
import type { FeedPage } from '../../pages/feed/api.ts'
import { SEA_LIFE } from '../sea-life.ts'
import { digits, validate } from '../validate.ts'
import { perVisitor, type Env } from '../visitor.ts'

const PAGE_SIZE = 12
const PLACES = ['Lundy', 'Skomer', 'Fair Isle', 'Rathlin', 'Ushant', 'Staffa', 'Sark']

/** Newest first. */
const SIGHTINGS = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  name: SEA_LIFE[(index * 11) % SEA_LIFE.length]!.name,
  place: PLACES[index % PLACES.length]!,
})).reverse()

const likesOf = perVisitor(() => new Set<number>())

const Cursor = v.object({ before: v.optional(digits) })
const Path = v.object({ id: digits })
const Like = v.object({ liked: v.boolean() })

export default new Hono<Env>()
  .get('/sightings', validate('query', Cursor), (c) => {
    const { before = Infinity } = c.req.valid('query')
    const older = SIGHTINGS.filter(({ id }) => id < before)
    const sightings = older
      .slice(0, PAGE_SIZE)
      .map((sighting) => ({ ...sighting, liked: likesOf(c).has(sighting.id) }))
    const next = older.length > PAGE_SIZE ? sightings.at(-1)!.id : null
    return c.json<FeedPage>({ sightings, next })
  })
  .put('/sightings/:id/like', validate('param', Path), validate('json', Like), (c) => {
    const { id } = c.req.valid('param')
    if (!SIGHTINGS.some((sighting) => sighting.id === id))
      return c.json({ message: `There is no sighting ${id}` }, 404)
    if (c.req.valid('json').liked) likesOf(c).add(id)
    else likesOf(c).delete(id)
    return c.body(null, 204)
  })
