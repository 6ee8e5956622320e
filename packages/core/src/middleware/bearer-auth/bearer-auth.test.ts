import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { bearerAuth, circuitBreaker, limitConcurrency } from '@tidewell/core/middleware'
import { describe, expect, test, vi } from 'vitest'
import { drain, eventually } from '../../../../../test/support/conditions.ts'
import { manual } from '../../../../../test/support/manual.ts'
import { serve } from '../../../../../test/support/server.ts'

/** The server takes `api.valid` only. `/hold` is left to the test when its token is not that. */
async function setup(options, arrange = (auth) => [auth]) {
  const api = { valid: 'new' }
  const server = await serve(({ url, headers, body }, response) => {
    if (url === '/refresh') return 'new'
    if (headers.authorization === `Bearer ${api.valid}`) return { body }
    if (url !== '/hold') response.writeHead(401).end('expired')
    return undefined
  })
  const middleware = arrange(bearerAuth({ token: 'old', ...options }))
  const client = createClient({ baseUrl: server.url, middleware })
  const sent = () => server.requests.map(({ headers }) => headers.authorization?.slice(7))
  return { ...server, api, client, http: client.http, sent }
}

const statusOf = async (promise) => (await settle(promise))[1]?.status ?? 200

describe('the token', () => {
  test('is read for each request, and left out when there is none', async () => {
    const tokens = ['a', null, 'b']
    const { http, sent } = await setup({ token: async () => tokens.shift() })
    for (let count = 0; count < 3; count++) await http.fetch('/')
    expect(sent()).toEqual(['a', undefined, 'b'])
  })

  test.for(['Bearer own', null])(
    'gives way to an Authorization of %s, with no refresh',
    async (authorization) => {
      const refresh = vi.fn()
      const { http, requests } = await setup({ refresh })
      expect(await statusOf(http.get('/', { headers: { authorization } }))).toBe(401)
      expect(requests.map(({ headers }) => headers.authorization ?? null)).toEqual([authorization])
      expect(refresh).not.toHaveBeenCalled()
    },
  )

  test('goes only to the page and allowed origins, or to those listed', async () => {
    const [page, other] = [await serve(() => 1), await serve(() => 1)]
    vi.stubGlobal('location', new URL(page.url))
    const http = createHttp({ middleware: [bearerAuth({ token: 't' })] })
    const listing = createHttp({ middleware: [bearerAuth({ token: 't', origins: [other.url] })] })
    for (const { url } of [page, other]) {
      await http.fetch(url)
      await http.get(url, { allowedOrigins: [other.url] })
      await listing.get(url)
    }
    const got = ({ requests }) => requests.map(({ headers }) => !!headers.authorization)
    expect(got(page)).toEqual([true, true, false])
    expect(got(other)).toEqual([false, true, true])
  })

  test.for(['SECRET\nx: 1', { value: 'SECRET' }])('%j is refused, unquoted', async (token) => {
    const { http } = await setup({ token: () => token })
    const [, error] = await settle(http.get('/'))
    expect(error.kind).toBe('usage')
    expect(error.message).not.toContain('SECRET')
  })
})

describe('a 401', () => {
  test('for twenty requests causes one refresh, and one resend each with its body', async () => {
    const refresh = vi.fn(async () => 'new')
    const { http, sent } = await setup({ refresh })
    const bodies = Array.from({ length: 20 }, (_, index) => ({ body: `text ${index}` }))
    expect(await Promise.all(bodies.map(({ body }) => http.post('/', body)))).toEqual(bodies)
    expect(refresh).toHaveBeenCalledOnce()
    expect(Object.groupBy(sent(), String)).toEqual({
      old: Array(20).fill('old'),
      new: Array(20).fill('new'),
    })
  })

  test('is mended for queries, http.fetch and streams', async () => {
    const { api, client, http } = await setup({ refresh: () => api.valid })
    expect(await client.query('/')).toEqual({ body: '' })
    api.valid = 'newer'
    expect((await http.fetch('/')).status).toBe(200)
    api.valid = 'newest'
    const events = streamEvents(http, { url: '/', method: 'POST', body: 'hi' })
    expect(await Array.fromAsync(events, ({ data }) => data)).toEqual([{ body: 'hi' }])
  })

  test.for([
    ['succeeded', async () => 'new', 200],
    ['failed', () => Promise.reject(new Error('no')), 401],
  ])('that comes after the refresh has %s causes no other', async ([, answer, status]) => {
    const refresh = vi.fn(answer)
    const { http, requests } = await setup({ refresh })
    const late = statusOf(http.get('/hold'))
    const { response } = await eventually(() => requests[0])
    await statusOf(http.get('/'))
    response.writeHead(401).end()
    expect([await late, refresh.mock.calls.length]).toEqual([status, 1])
  })

  test('for a request begun during the refresh waits for it, though the token was cleared', async () => {
    let token = 'old'
    const refresh = manual()
    const { http, requests } = await setup({ token: () => token, refresh })
    const first = http.get('/')
    await eventually(() => refresh.calls[0])
    token = null
    const second = http.get('/')
    await eventually(() => requests[1]?.isClosed)
    await drain()
    token = 'new'
    refresh.calls[0].resolve()
    await Promise.all([first, second])
    expect(refresh.calls).toHaveLength(1)
  })

  test.for(['wrong', 'old', undefined])('after a refresh that gives %s is final', async (token) => {
    const refresh = vi.fn(() => token)
    const { http, sent } = await setup({ refresh })
    expect(await statusOf(http.get('/'))).toBe(401)
    expect([sent(), refresh.mock.calls.length]).toEqual([['old', token ?? 'old'], 1])
  })

  test('for a stream body is final, and the refresh serves the next request', async () => {
    const { http, sent } = await setup({ refresh: () => 'new' })
    expect(await statusOf(http.post('/', new Blob(['a']).stream()))).toBe(401)
    await http.get('/')
    expect(sent()).toEqual(['old', 'new'])
  })

  test('is final once the user has signed out', async () => {
    let token = 'old'
    const refresh = () => ((token = null), 'new')
    const { http, sent } = await setup({ token: () => token, refresh })
    expect(await statusOf(http.get('/'))).toBe(401)
    expect(sent()).toEqual(['old'])
  })

  test("never resends one user's write with the token of the next", async () => {
    let token = 'old'
    const { client, requests } = await setup({ token: () => token, refresh: vi.fn() })
    const write = statusOf(client.http.post('/hold', {}))
    const { response } = await eventually(() => requests[0])
    token = 'new'
    client.setScope('bob')
    response.writeHead(401).end()
    expect([await write, requests.length]).toEqual([401, 1])
  })
})

describe('a refresh', () => {
  test('that fails gives each request its 401, and a later request tries again', async () => {
    const failure = new Error('signed out')
    const refresh = vi.fn().mockRejectedValueOnce(failure).mockResolvedValue('new')
    const onError = vi.fn()
    const { http } = await setup({ refresh, onError })
    for (const [, error] of await Promise.all([1, 2, 3].map(() => settle(http.get('/'))))) {
      expect(error).toMatchObject({ kind: 'http', status: 401, body: 'expired' })
    }
    expect(onError.mock.calls).toEqual([[failure]])
    expect(await statusOf(http.get('/'))).toBe(200)
  })

  test('that hangs is aborted at its timeout', async () => {
    const refresh = manual()
    const onError = vi.fn()
    const { http } = await setup({ refresh, onError, timeout: 10 })
    expect(await statusOf(http.get('/'))).toBe(401)
    expect([refresh.calls[0].signal.aborted, onError.mock.calls[0][0].kind]).toEqual([
      true,
      'timeout',
    ])
  })

  test('outlives the request that began it', async () => {
    const refresh = manual()
    const { http, sent } = await setup({ refresh })
    const controller = new AbortController()
    const first = settle(http.get('/', { signal: controller.signal }))
    await eventually(() => refresh.calls[0])
    const second = http.get('/')
    controller.abort()
    expect((await first)[1].kind).toBe('aborted')
    refresh.calls[0].resolve('new')
    await second
    expect(sent()).toEqual(['old', 'old', 'new'])
  })
})

describe.for([
  ['on Node, however late', true, (http, url) => drain().then(() => http.post(url))],
  ['in a browser, at once', false, (http, url) => http.post(url)],
  [
    'in a browser, late and with its signal',
    false,
    (http, url, signal) => drain().then(() => http.post(url, null, { signal })),
  ],
])('a refresh through the same client, %s', ([, hasAsyncStorage, post]) => {
  async function setupNested(url, arrange) {
    if (!hasAsyncStorage) vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined)
    const refresh = ({ signal }) => post(made.http, url, signal)
    const made = await setup({ refresh, timeout: Infinity }, arrange)
    return made
  }

  test('may itself get a 401, with no loop and no hang', async () => {
    const { http, requests } = await setupNested('/refused')
    expect(await statusOf(http.get('/'))).toBe(401)
    expect(requests.map(({ url }) => url)).toEqual(['/', '/refused'])
  })

  test.for([
    ['before', (auth) => [limitConcurrency({ max: 1 }), auth]],
    ['after', (auth) => [auth, limitConcurrency({ max: 1 })]],
  ])('is not starved by a limit of one %s it', async ([, arrange]) => {
    const { http } = await setupNested('/refresh', arrange)
    expect(await Promise.all([1, 2, 3].map(() => statusOf(http.get('/'))))).toEqual([200, 200, 200])
  })

  test('gets past the half-open circuit whose probe needs it', async () => {
    const breaker = circuitBreaker({ threshold: 1, cooldown: 0 })
    const { http } = await setupNested('/refresh', (auth) => [breaker, auth])
    const fail = () => new Response(null, { status: 500 })
    await settle(http.get('/', { retry: false, middleware: [fail] }))
    expect(await statusOf(http.get('/'))).toBe(200)
  })
})
