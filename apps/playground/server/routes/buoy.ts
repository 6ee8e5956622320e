import { Hono } from 'hono'
import type { Buoy } from '../../pages/endpoints.ts'
import { perVisitor, type Env } from '../visitor.ts'

const callsOf = perVisitor(() => ({ count: 0 }))

export default new Hono<Env>().get('/buoy', (c) => {
  if (++callsOf(c).count % 3) return c.json({ message: 'The buoy is behind a wave' }, 503)
  return c.json<Buoy>({
    waveMetres: Math.round(10 + Math.random() * 30) / 10,
    windKnots: Math.round(12 + Math.random() * 20),
  })
})
