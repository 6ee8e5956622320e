import { createHttp, queryOptions, settle } from '@tidewell/core'
import { circuitBreaker, httpCache } from '@tidewell/core/middleware'
import { getAlmanac } from '../endpoints.ts'

const control = createHttp({ baseUrl: '/control' })

const breaker = circuitBreaker({
  threshold: 3,
  cooldown: '5s',
  // An open circuit sends nothing, so the server's log has to be told.
  onStateChange: ({ state }) => void settle(control.post('/log', { note: `Circuit ${state}` })),
})

// An app would give these to `createClient`, for every request.
export const almanacQuery = queryOptions({ ...getAlmanac(), middleware: [httpCache(), breaker] })
