import { Hono } from 'hono'
import * as v from 'valibot'
import type { Species } from '../../pages/endpoints.ts'
import { SEA_LIFE } from '../sea-life.ts'
import { validate } from '../validate.ts'
import type { Env } from '../visitor.ts'

const Search = v.object({ q: v.optional(v.pipe(v.string(), v.trim(), v.maxLength(60)), '') })

export default new Hono<Env>().get('/species', validate('query', Search), (c) => {
  const term = c.req.valid('query').q.toLowerCase()
  const found = SEA_LIFE.filter(({ name, latin }) =>
    `${name} ${latin}`.toLowerCase().includes(term),
  )
  return c.json<Species[]>(found.slice(0, 5))
})
