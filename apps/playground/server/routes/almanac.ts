import { Hono } from 'hono'
import { etag } from 'hono/etag'
import type { Almanac } from '../../pages/endpoints.ts'
import type { Env } from '../visitor.ts'

// `no-cache` lets a cache keep the answer, if it asks each time whether that is still good.
export default new Hono<Env>().get('/almanac', etag(), (c) =>
  c.json<Almanac>({ highWater: '06:42', lowWater: '12:58' }, 200, { 'cache-control': 'no-cache' }),
)
