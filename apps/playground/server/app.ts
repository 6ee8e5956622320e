import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { except } from 'hono/combine'
import { HTTPException } from 'hono/http-exception'
import { control } from './control.ts'
import { logRequest } from './log.ts'
import { applyConditions, refuseIfOffline } from './conditions.ts'
import { identify, type Env } from './visitor.ts'

const routes = import.meta.glob<Hono<Env>>('./routes/*.ts', { eager: true, import: 'default' })

export const app = new Hono<Env>()

app.use(identify)
app.use('/api/*', refuseIfOffline, logRequest)
// The chart's route counts its own, much larger body.
app.use(
  except(
    '/api/chart',
    bodyLimit({
      maxSize: 16 * 1024,
      onError: (c) => c.json({ message: 'The body is larger than 16 KiB' }, 413),
    }),
  ),
)
app.use('/api/*', applyConditions)

for (const route of Object.values(routes)) app.route('/api', route)
app.route('/control', control)

app.notFound((c) => c.json({ message: `There is no ${c.req.method} ${c.req.path}` }, 404))
app.onError((error, c) => {
  if (error instanceof HTTPException) return c.json({ message: error.message }, error.status)
  if (!c.req.raw.signal.aborted) console.error(error)
  return c.json({ message: 'The server failed' }, 500)
})
