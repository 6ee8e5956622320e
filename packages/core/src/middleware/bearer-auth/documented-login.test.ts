// The sample that opens docs/auth.md, against a server that keeps one browser's refresh cookie.

import { createClient, isRequestError } from '@tidewell/core'
import { bearerAuth } from '@tidewell/core/middleware'
import { expect, onTestFinished, test } from 'vitest'
import { runSample } from '../../../../../test/support/recipe.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { serve } from '../../../../../test/support/server.ts'

async function signInAsAnn() {
  const site = { cookie: undefined, version: 1, isDown: false, orders: [] }
  const { url, requests } = await serve(({ url: path, headers, body }, response) => {
    const fail = (status) => void response.writeHead(status).end()
    if (path === '/login') site.cookie = JSON.parse(body).email
    if (path === '/logout') return (site.cookie = null)
    if (path === '/refresh' && site.isDown) return fail(503)
    if (path === '/login' || path === '/refresh')
      return site.cookie
        ? { userId: site.cookie, token: `${String(site.cookie)} ${site.version}` }
        : fail(401)
    const [, user, version] = headers.authorization?.split(' ') ?? []
    if (Number(version) !== site.version) return fail(401)
    if (path === '/orders') site.orders.push(user)
    return user
  })
  const scope = {
    bearerAuth,
    isRequestError,
    createClient: (options) => createClient({ ...options, baseUrl: url, retry: false }),
  }
  const app = runSample('auth.md', 'logIn', scope)
  onTestFinished(() => app.client.dispose())
  await app.logIn('ann', 'secret')
  await app.client.query('/me')
  site.version++
  return { ...app, site, requests }
}

test('an expired token is renewed, and the cache stays', async () => {
  const { client } = await signInAsAnn()
  expect(await client.http.post('/orders')).toBe('ann')
  expect(client.getData('/me')).toBe('ann')
})

test("Ann's write is not sent again as Bob, who has signed in from another tab", async () => {
  const { client, site } = await signInAsAnn()
  site.cookie = 'bob'
  await rejection(client.http.post('/orders'))
  expect([site.orders, client.scope, client.getData('/me')]).toEqual([[], 'bob', undefined])
  expect(await client.query('/me')).toBe('bob')
})

test('an outage during a refresh signs nobody out', async () => {
  const { client, site } = await signInAsAnn()
  site.isDown = true
  await rejection(client.http.post('/orders'))
  site.isDown = false
  expect([client.scope, await client.http.post('/orders')]).toEqual(['ann', 'ann'])
})

test('a session that has expired leaves a guest, who can log in again', async () => {
  const { client, site, logIn } = await signInAsAnn()
  site.cookie = undefined
  await rejection(client.http.post('/orders'))
  expect([client.scope, client.getData('/me')]).toEqual(['guest', undefined])
  await logIn('ann', 'secret')
  expect(await client.query('/me')).toBe('ann')
})

test('after a logout, a 401 does not sign the user in again', async () => {
  const { client, site, logOut, requests } = await signInAsAnn()
  await logOut()
  expect(await rejection(client.query('/me'))).toMatchObject({ status: 401 })
  expect([client.scope, site.cookie]).toEqual(['guest', null])
  expect(requests.map(({ url }) => url)).not.toContain('/refresh')
})
