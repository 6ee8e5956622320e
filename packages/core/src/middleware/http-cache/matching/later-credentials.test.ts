import { createHttp } from '@tidewell/core'
import { bearerAuth, dedupe, httpCache } from '@tidewell/core/middleware'
import { describe, expect, test, vi } from 'vitest'
import { cachedSite } from '../../../../../../test/support/cached-site.ts'
import { serve } from '../../../../../../test/support/server.ts'

describe('before `bearerAuth`', () => {
  test.each([
    ['nothing', () => []],
    ['`dedupe`', () => [dedupe({ window: '1m' })]],
    ['another cache', () => [httpCache()]],
  ])('each token, and none, has its own responses, with %s between', async (_, between) => {
    const { defaults, cache } = await cachedSite()
    let token
    const middleware = [cache, ...between(), bearerAuth({ token: () => token })]
    const http = createHttp({ ...defaults, middleware })
    const answers = []
    for (token of [undefined, 'a', 'b', 'a', undefined]) answers.push(await http.get('/me'))
    expect(answers).toEqual([1, 2, 3, 2, 1])
    expect(cache.stats()).toMatchObject({ hits: 2, errors: 0 })
  })

  test('a 401 still causes a refresh, and the answer is not kept for the old token', async () => {
    const { url, requests } = await serve(({ headers, response }) => {
      const status = headers.authorization === 'Bearer new' ? 200 : 401
      response.writeHead(status, status === 200 ? { 'cache-control': 'max-age=60' } : {}).end('ok')
    })
    const cache = httpCache()
    const auth = bearerAuth({ token: 'old', refresh: () => 'new' })
    const http = createHttp({ baseUrl: url, middleware: [cache, auth] })
    expect(await http.get('/me')).toBe('ok')
    expect(cache.stats()).toMatchObject({ entries: 0, errors: 0 })
    await http.post('/notes', new Blob(['note']).stream())
    expect(requests.map(({ body }) => String(body))).toEqual(['', '', 'note'])
  })

  test("a 304 for the next user does not confirm the last user's body", async () => {
    const date = new Date(0).toUTCString()
    const { defaults, cache } = await cachedSite({
      'cache-control': 'no-cache',
      'last-modified': date,
    })
    let token = 'a'
    let nextToken = 'a'
    const signIn = (request, next) => ((token = nextToken), next(request))
    const middleware = [cache, signIn, bearerAuth({ token: () => token })]
    const http = createHttp({ ...defaults, middleware })
    await http.get('/me')
    nextToken = 'b'
    expect(await http.get('/me')).toBe(3)
  })

  test('a sign-in during the lookup does not store a shared response as anonymous', async () => {
    const { defaults, cache } = await cachedSite()
    let token = 'a'
    const later = [dedupe({ window: '1m' }), bearerAuth({ token: () => token })]
    await createHttp({ ...defaults, middleware: later }).get('/me')
    token = undefined
    const signIn = (request, next) => ((token = 'a'), next(request))
    const http = createHttp({ ...defaults, middleware: [cache, signIn, ...later] })
    expect([await http.get('/me'), cache.stats().entries]).toEqual([1, 0])
  })
})

test('what a later cache answers for a user is not stored as anonymous', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { defaults, cache: inner } = await cachedSite()
  let user = 'a'
  const auth = (request, next) => next(new Request(request, { headers: { authorization: user } }))
  await createHttp({ ...defaults, middleware: [auth, inner] }).get('/me')
  const http = createHttp({ ...defaults, middleware: [httpCache(), auth, inner] })
  expect(await http.get('/me')).toBe(1)
  user = 'b'
  expect(await http.get('/me')).toBe(2)
})
