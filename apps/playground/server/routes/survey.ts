import { Hono } from 'hono'
import type { Survey } from '../../pages/endpoints.ts'
import { perVisitor, type Env } from '../visitor.ts'

const DURATION = 6000
const STAGES = ['Leaving the quay', 'Sounding the channel', 'Crossing the bar', 'Drawing the chart']

const jobOf = perVisitor(() => ({ startedAt: Date.now() }))

function progressOf({ startedAt }: { startedAt: number }): Survey {
  const share = Math.min((Date.now() - startedAt) / DURATION, 1)
  const stage = STAGES[Math.floor(share * STAGES.length)] ?? 'Chart complete'
  return { percent: Math.floor(share * 100), stage, done: share === 1 }
}

export default new Hono<Env>()
  .get('/survey', (c) => c.json(progressOf(jobOf(c))))
  .post('/survey', (c) => {
    jobOf(c).startedAt = Date.now()
    return c.json(progressOf(jobOf(c)), 202)
  })
