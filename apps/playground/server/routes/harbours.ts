import { Hono } from 'hono'
import type { HarbourReport } from '../../pages/endpoints.ts'
import { perVisitor, type Env } from '../visitor.ts'

const NAMES = ['Falmouth', 'Kinsale', 'Oban', 'Roscoff']

const reportsOf = perVisitor(() => ({ count: 0 }))

// Each report differs from the last, so that a revalidation can be seen.
export default new Hono<Env>().get('/harbours', (c) =>
  c.json<HarbourReport>({
    edition: ++reportsOf(c).count,
    harbours: NAMES.map((name) => ({ name, boats: 10 + Math.floor(Math.random() * 50) })),
  }),
)
