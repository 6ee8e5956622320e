import { beforeAll, describe, expect, test } from 'vitest'
import { serve } from '../support/server.ts'
import { bundleWorker, startWorker } from './start-worker.js'

let script
beforeAll(async () => void (script = await bundleWorker()))

describe.each([
  { compatibilityDate: '2025-08-07', compatibilityFlags: [] },
  { compatibilityDate: '2026-12-01', compatibilityFlags: ['nodejs_compat'] },
])('on $compatibilityDate', (compatibility) => {
  /** With no `handle`, the test answers each of the API's requests itself. */
  async function setUp(handle) {
    const api = await serve(handle)
    const ask = await startWorker({ script, ...compatibility }, api.url)
    const call = async (number) => {
      await expect.poll(() => api.requests.length).toBeGreaterThanOrEqual(number)
      const { response } = api.requests[number - 1]
      return (data, status = 200) =>
        response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(data))
    }
    /** Sends the Worker `count` requests, and resolves once it has them all. */
    const askMany = async (count, path) => {
      const before = await ask('/arrivals')
      const answers = Promise.all(Array.from({ length: count }, () => ask(path)))
      await expect.poll(() => ask('/arrivals')).toBe(before + count)
      return { answers }
    }
    /** Has workerd drop a request's work, once that has led to the API's request `number`. */
    const drop = async (path, number) => {
      const answer = ask(`${path}?dropped`)
      await call(number)
      await ask('/hang-up')
      expect(await answer).toBe('dropped')
    }
    return { api, ask, call, askMany, drop }
  }

  test('a client for each request queries, writes, streams, fails and resets', async () => {
    let count = 0
    const { ask } = await setUp(({ url, body }, response) => {
      if (url === '/count') return response.setHeader('cache-control', 'max-age=60') && ++count
      if (url === '/echo') return JSON.parse(body)
      if (url === '/missing') return void response.writeHead(404).end()
      response.writeHead(200, { 'content-type': 'text/event-stream' })
      response.end('data: one\n\ndata: two\n\ndata: [DONE]\n\n')
    })
    expect(await ask('/smoke')).toEqual({
      first: 1,
      written: { a: 1 },
      second: 2,
      events: ['one', 'two'],
      missing: 404,
      afterReset: 3,
    })
  })

  test('a `cache` mode that workerd refuses is a usage error, and is not retried', async () => {
    const { ask } = await setUp(({ url }) => url)
    for (const mode of ['no-store', 'no-cache']) expect(await ask(`/mode/${mode}`)).toBe(`/${mode}`)
    for (const mode of ['force-cache', 'only-if-cached', 'reload', 'default']) {
      expect(await ask(`/mode/${mode}`)).toEqual({
        kind: 'usage',
        message: expect.stringContaining(mode),
      })
    }
  })

  describe('a shared httpCache', () => {
    test('ends a revalidation after the response, through `waitUntil`', async () => {
      const { ask, call } = await setUp()
      const first = ask('/cache-kept-alive/a')
      ;(await call(1))('old')
      expect([await first, await ask('/cache-kept-alive/a')]).toEqual(['old', 'old'])
      ;(await call(2))('new')
      // No later request to the API is answered, so only that revalidation can have stored this.
      await expect.poll(() => ask('/cache-kept-alive/a')).toBe('new')
    })

    test('without `waitUntil`, has a request wait for the API after a dropped revalidation', async () => {
      const { ask } = await setUp(({ headers: { 'x-arrival': arrival } }) =>
        arrival === '2' ? undefined : Number(arrival),
      )
      expect([await ask('/cache/a'), await ask('/cache/a')]).toEqual([1, 1])
      let latest
      await expect.poll(async () => (latest = await ask('/cache/a'))).not.toBe(1)
      expect(latest).toBe(await ask('/arrivals'))
    })

    test('revalidates with an ETag', async () => {
      const { api, ask } = await setUp(({ headers }, response) => {
        response.setHeader('etag', '"1"').setHeader('cache-control', 'no-cache')
        return headers['if-none-match'] ? void response.writeHead(304).end() : 'body'
      })
      expect([await ask('/cache-default/a'), await ask('/cache-default/a')]).toEqual([
        'body',
        'body',
      ])
      expect(api.requests[1].headers['if-none-match']).toBe('"1"')
    })

    test('is warmed under `cache-only`', async () => {
      const { ask } = await setUp(() => 'body')
      expect(await ask('/warm/a')).toEqual({ loaded: 1, errors: [] })
      expect(await ask('/cache-only/a')).toBe('body')
    })

    test('stores again after a write to its storage was dropped', async () => {
      const { api, ask, drop } = await setUp(({ number }) => (number === 2 ? undefined : number))
      await drop('/cache-remote/a', 2)
      expect([await ask('/cache-remote/a'), await ask('/cache-remote/a')]).toEqual([3, 3])
      expect(api.requests.map(({ url }) => url)).toEqual(['/a', '/storage', '/a', '/storage'])
    })
  })

  describe('a shared limitConcurrency', () => {
    test('lets requests wait for each other', async () => {
      const { api, call, askMany } = await setUp()
      const { answers } = await askMany(3, '/limit/a')
      for (const number of [1, 2, 3]) {
        const reply = await call(number)
        expect(api.requests).toHaveLength(number)
        reply('done')
      }
      expect(await answers).toEqual(['done', 'done', 'done'])
    })

    test('takes back the slot of a dropped request', async () => {
      const { ask, drop } = await setUp(({ number }) => (number > 1 ? 'done' : undefined))
      await drop('/limit/a', 1)
      expect(await ask('/limit/a')).toBe('done')
    })

    test('lets every request through its rate', async () => {
      const { askMany } = await setUp(() => 'done')
      expect(await (await askMany(5, '/rate/a')).answers).toEqual(Array(5).fill('done'))
    })
  })

  describe('a shared dedupe', () => {
    test('gives one response to several requests', async () => {
      const { api, call, askMany } = await setUp()
      const { answers } = await askMany(3, '/dedupe/a')
      const text = 'x'.repeat(200_000)
      ;(await call(1))(text)
      expect((await answers).map((each) => each === text || each)).toEqual([true, true, true])
      expect(api.requests).toHaveLength(1)
    })

    test('shares within its window after the sender has ended', async () => {
      const { ask } = await setUp(({ number }) => number)
      expect([await ask('/dedupe-window/a'), await ask('/dedupe-window/a')]).toEqual([1, 1])
    })

    test('sends again when the sender was dropped', async () => {
      const { ask, drop } = await setUp(({ number }) => (number > 1 ? 'done' : undefined))
      await drop('/dedupe/a', 1)
      expect([await ask('/dedupe/a'), await ask('/dedupe/a')]).toEqual(['done', 'done'])
    })
  })

  describe('a shared bearerAuth', () => {
    const guard = ({ headers }, response) =>
      headers.authorization === 'Bearer new' ? 'secret' : void response.writeHead(401).end()

    test('refreshes once for several requests', async () => {
      const { api, call, askMany } = await setUp((request, response) =>
        request.url === '/refresh' ? undefined : guard(request, response),
      )
      const { answers } = await askMany(3, '/auth/a')
      await call(4)
      const refreshes = () => api.requests.filter(({ url }) => url === '/refresh')
      ;(await call(refreshes()[0].number))('new')
      expect(await answers).toEqual(['secret', 'secret', 'secret'])
      expect(refreshes()).toHaveLength(1)
    })

    test('refreshes again when a refresh was dropped', async () => {
      const { ask, drop } = await setUp((request, response) => {
        if (request.url !== '/refresh') return guard(request, response)
        return request.number > 2 ? 'new' : undefined
      })
      await drop('/auth/a', 2)
      expect(await ask('/auth/a')).toBe('secret')
    })
  })

  test('a shared circuitBreaker probes again when its probe was dropped', async () => {
    const { ask, drop } = await setUp(({ number }, response) => {
      if (number === 1) response.writeHead(500).end()
      return number > 2 ? 'up' : undefined
    })
    expect(await ask('/breaker/a')).toMatchObject({ kind: 'http' })
    await drop('/breaker/a', 2)
    await expect.poll(() => ask('/breaker/a')).toBe('up')
  })

  test.each(['http', 'client-http', 'client-fetch', 'client-query'])(
    'a shared %s serves requests at once, and after a dropped one',
    async (name) => {
      const { api, ask, call, askMany, drop } = await setUp(({ url, number }) =>
        url === '/b' && number > 1 ? 'b' : undefined,
      )
      await drop(`/${name}/b`, 1)
      expect(await ask(`/${name}/b`)).toBe('b')
      const { answers } = await askMany(2, `/${name}/a`)
      for (const number of name === 'client-query' ? [3] : [3, 4]) (await call(number))('a')
      expect(await answers).toEqual(['a', 'a'])
      expect(api.requests).toHaveLength(name === 'client-query' ? 3 : 4)
    },
  )
})

test('a compatibility date that is too old is named in the error', async () => {
  const worker = { script, compatibilityDate: '2025-01-01', compatibilityFlags: [] }
  const ask = await startWorker(worker, (await serve()).url)
  for (const path of ['/mode/no-cache', '/after-reset/a']) {
    expect(await ask(path)).toEqual({
      kind: 'usage',
      message: expect.stringContaining('`compatibility_date` to 2025-08-07'),
    })
  }
})
