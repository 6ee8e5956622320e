import { AsyncLocalStorage } from 'node:async_hooks'
import { createClient, createHttp, settle } from '@tidewell/core'
import { bearerAuth, dedupe } from '@tidewell/core/middleware'
import { describe, expect, test, vi } from 'vitest'
import { drain, eventually } from '../../../../../test/support/conditions.ts'
import { manual } from '../../../../../test/support/manual.ts'
import { serve } from '../../../../../test/support/server.ts'

/** Answers with the name in a token, unless there is none or it is `old`. */
async function api() {
  return serve(({ headers: { authorization = '' } }, response) =>
    /^$|old/.test(authorization) ? void response.writeHead(401).end() : authorization.slice(7),
  )
}

const outcomeOf = async (promise) => ((pair) => pair[0] ?? pair[1].status)(await settle(promise))

describe('on a server', () => {
  async function setUp(before = []) {
    const { url, requests } = await api()
    const session = new AsyncLocalStorage()
    const renewal = manual()
    const refresh = vi.fn(() => (session.getStore().name ? renewal(session.getStore()) : null))
    const auth = bearerAuth({ token: () => session.getStore().token, refresh })
    const options = { baseUrl: url, middleware: [...before, auth] }
    const as = (user, http = createClient(options).http) =>
      session.run(user, () => outcomeOf(http.get('/me')))
    return { requests, renewal, refresh, options, as }
  }

  test.for([
    ['a client each', () => undefined, []],
    ['a client each, behind `dedupe`', () => undefined, [dedupe()]],
    ['one `createHttp`', createHttp, []],
  ])(
    "a visitor's 401 during Ann's refresh is not answered as Ann, with %s",
    async ([, share, before]) => {
      const { renewal, options, as, requests } = await setUp(before)
      const http = share(options)
      const ann = as({ name: 'ann' }, http)
      await eventually(() => renewal.calls[0])
      const visitor = as({}, http)
      if (!before.length) await eventually(() => requests[1]?.isClosed)
      await drain()
      renewal.calls[0].resolve('ann')
      expect(await Promise.all([ann, visitor])).toEqual(['ann', 401])
    },
  )

  test("one user's refresh does not hold up another's", async () => {
    const { renewal, as } = await setUp()
    const answers = ['ann', 'bob'].map((name) => as({ name, token: `old ${name}` }))
    await eventually(() => renewal.calls[1])
    for (const { resolve, args } of renewal.calls) resolve(args[0].name)
    expect(await Promise.all(answers)).toEqual(['ann', 'bob'])
  })

  test('clients of one user share a refresh', async () => {
    const { renewal, refresh, as, requests } = await setUp()
    const answers = [1, 2].map(() => as({ name: 'ann', token: 'old' }))
    await eventually(() => renewal.calls[0] && requests[1]?.isClosed)
    renewal.calls[0].resolve('ann')
    expect([await Promise.all(answers), refresh.mock.calls.length]).toEqual([['ann', 'ann'], 1])
  })

  test('they do so too if the token is stored for the one request', async () => {
    const { renewal, as, requests } = await setUp()
    const answers = [1, 2].map(() => as({ name: 'ann', token: 'old' }))
    const { args, resolve } = await eventually(() => requests[1]?.isClosed && renewal.calls[0])
    args[0].token = 'ann'
    resolve()
    expect([await Promise.all(answers), renewal.calls.length]).toEqual([['ann', 'ann'], 1])
  })

  test("one client's requests with no token share a refresh", async () => {
    const { renewal, refresh, as, options } = await setUp()
    const { http } = createClient(options)
    const answers = [1, 2].map(() => as({ name: 'ann' }, http))
    ;(await eventually(() => renewal.calls[0])).resolve('ann')
    expect([await Promise.all(answers), refresh.mock.calls.length]).toEqual([['ann', 'ann'], 1])
  })
})

describe.for([
  ['reset', (client) => client.reset()],
  ['setScope', (client) => client.setScope('bob')],
])('%s', ([, change]) => {
  async function setUp(options) {
    const { url, requests } = await api()
    const auth = bearerAuth({ token: () => 'old', ...options })
    const client = createClient({ baseUrl: url, middleware: [auth] })
    return { client, sent: () => requests.map(({ headers }) => headers.authorization.slice(7)) }
  }

  test.for(['resolve', 'reject'])('aborts a refresh, which may %s to no effect', async (end) => {
    const [refresh, onError] = [manual(), vi.fn()]
    const { client, sent } = await setUp({ refresh, onError })
    const first = settle(client.http.get('/me'))
    const call = await eventually(() => refresh.calls[0])
    await change(client)
    expect(call.signal.aborted).toBe(true)
    call[end]('ann')
    await first

    const second = client.http.get('/me')
    ;(await eventually(() => refresh.calls[1])).resolve('bob')
    expect([await second, sent(), onError.mock.calls]).toEqual(['bob', ['old', 'old', 'bob'], []])
  })

  test('forgets a token that `refresh` had returned', async () => {
    const refresh = vi.fn().mockReturnValueOnce('ann').mockReturnValue(null)
    const { client } = await setUp({ refresh })
    expect(await client.http.get('/me')).toBe('ann')
    await change(client)
    client.setScope(undefined)
    expect(await outcomeOf(client.http.get('/me'))).toBe(401)
  })
})
