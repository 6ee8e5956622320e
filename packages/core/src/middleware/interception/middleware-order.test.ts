import { createHttp, settle } from '@tidewell/core'
import * as pieces from '@tidewell/core/middleware'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { serve } from '../../../../../test/support/server.ts'

const NAMES = ['auth', 'csrf', 'stats', 'logger', 'dedupe', 'mirrors', 'breaker', 'limit']

const call = fc.record({
  method: fc.constantFrom('GET', 'PUT'),
  path: fc.constantFrom('/a', '/b', '/down', '/drop'),
  via: fc.constantFrom('request', 'fetch', 'unread'),
  abortAfter: fc.option(fc.nat(3), { freq: 2 }),
})

async function afterTurns(turns, act) {
  for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate)
  act()
}

test('in any order, the pieces answer each caller rightly, refresh once and keep no slot', async () => {
  const answer = ({ method, url, headers, body }, response) => {
    if (url === '/refresh') return 'new'
    if (headers.authorization !== 'Bearer new') return void response.writeHead(401).end('expired')
    return { method, url, body }
  }
  const mirror = await serve(answer)
  const primary = await serve((request, response) => {
    if (request.url === '/down') return void response.writeHead(503).end('down')
    return request.url === '/drop' ? void response.destroy() : answer(request, response)
  })

  const order = fc.shuffledSubarray(NAMES, { minLength: NAMES.length })
  const property = fc.asyncProperty(
    order,
    fc.array(call, { maxLength: 10 }),
    async (names, calls) => {
      let refreshes = 0
      const made = {
        auth: pieces.bearerAuth({
          token: 'old',
          refresh: () => (refreshes++, http.post('/refresh')),
        }),
        csrf: pieces.csrf({ token: 'c' }),
        stats: pieces.metrics(),
        logger: pieces.logger(() => {}),
        dedupe: pieces.dedupe({ window: '1h' }),
        mirrors: pieces.fallbackOrigins([mirror.url]),
        breaker: pieces.circuitBreaker({ threshold: Infinity }),
        limit: pieces.limitConcurrency({ max: 1 }),
      }
      const middleware = names.map((name) => made[name])
      const http = createHttp({ baseUrl: primary.url, retry: false, middleware })

      const run = async ({ method, path, via, abortAfter }) => {
        const controller = new AbortController()
        if (abortAfter !== null) void afterTurns(abortAfter, () => controller.abort())
        const init = {
          method,
          body: method === 'PUT' ? path : undefined,
          signal: controller.signal,
        }
        const expected = { method, url: path, body: init.body ?? '' }
        const read = (response) => (via === 'unread' && response.ok ? expected : response.json())
        const sent =
          via === 'request'
            ? http.request({ url: path, ...init })
            : http.fetch(path, init).then(read)
        const [data, error] = await settle(sent)
        expect(error && controller.signal.aborted ? expected : (error ?? data)).toEqual(expected)
      }
      await Promise.all(calls.map(run))
      await http.get('/last')
      expect(refreshes).toBe(1)
      await expect.poll(() => made.stats.snapshot().inFlight).toBe(0)
    },
  )
  await fc.assert(property, { seed: 6, numRuns: 40 })
})
