import { routeRequests } from '@tidewell/core/worker'
import { expect, it, vi } from 'vitest'
import { serve } from '../../../../test/support/server.ts'

/** A worker's global scope, on a site that answers each request with its number. */
async function startWorker(routes, handle = ({ number }) => number) {
  const site = { isDown: false, ...(await serve((...args) => answer(...args))) }
  const answer = (request, response) =>
    site.isDown ? void response.destroy() : handle(request, response)
  const listen = vi.fn()
  vi.stubGlobal('addEventListener', listen)
  vi.stubGlobal('location', new URL(`${site.url}/worker.js`))
  const router = routeRequests(routes)
  const [[, listener]] = listen.mock.calls.filter(([type]) => type === 'fetch')
  const lifetimes = []
  function dispatch(url, init) {
    const responses = []
    const request = new Request(new URL(url, site.url), init)
    listener({
      request,
      respondWith: (response) => responses.push(response),
      waitUntil: (work) => lifetimes.push(work),
    })
    return responses.length ? Promise.resolve(responses[0]) : undefined
  }
  const get = async (url, init) => (await dispatch(url, init)).json()
  return { site, router, dispatch, get, lifetimes }
}

it('applies the first route that matches', async () => {
  const { get, site } = await startWorker([
    { match: '/users/:id/feed', strategy: 'network-first' },
    { match: /^\/users/, strategy: 'cache-first' },
  ])
  expect([await get('/users/7'), await get('/users/7')]).toEqual([1, 1])
  expect([await get('/users/7/feed'), await get('/users/7/feed')]).toEqual([2, 3])
  site.isDown = true
  expect(await get('/users/7/feed')).toBe(3)
})

it('leaves other paths, other origins and event streams to the browser', async () => {
  const { dispatch } = await startWorker([{ match: '/api' }, { match: /^\/api/ }])
  expect(dispatch('/other')).toBeUndefined()
  expect(dispatch('https://other.test/api')).toBeUndefined()
  expect(dispatch('/api', { headers: { accept: 'text/event-stream' } })).toBeUndefined()
})

it('keeps the worker alive until a revalidation has its whole body', async () => {
  const { get, site, lifetimes } = await startWorker(
    [{ match: '/', strategy: 'stale-while-revalidate' }],
    ({ number }, response) => (number === 2 ? void response.write('2') : number),
  )
  expect([await get('/a'), await get('/a')]).toEqual([1, 1])
  const onEnd = vi.fn()
  const ended = Promise.all(lifetimes).then(onEnd)
  await vi.waitUntil(() => site.requests[1])
  expect(await get('/b')).toBe(3)
  expect(onEnd).not.toHaveBeenCalled()
  site.requests[1].response.end('0')
  await ended
  await expect.poll(() => get('/a')).toBe(20)
})

it('sends a write once, and drops what it changes', async () => {
  const { get, dispatch, site } = await startWorker([{ match: '/', strategy: 'cache-first' }])
  await get('/a')
  await get('/a', { method: 'PUT', body: 'new' })
  expect([site.requests[1].body, await get('/a')]).toEqual(['new', 3])
  site.isDown = true
  await expect(dispatch('/a', { method: 'PUT' })).rejects.toThrow(TypeError)
  expect(site.requests).toHaveLength(4)
})

it('answers with the fallback only for a read that cannot be served', async () => {
  const routes = [{ match: '/', strategy: 'network-first', fallback: '/shell' }]
  const { get, site, router } = await startWorker(routes)
  await router.warm([`${site.url}/shell`])
  site.isDown = true
  expect(await get('/never-seen')).toBe(1)
  await expect(get('/never-seen', { method: 'POST' })).rejects.toThrow(TypeError)
  await router.clear()
  await expect(get('/never-seen')).rejects.toThrow(TypeError)
})

it('warms afresh, and rejects for what it could not store', async () => {
  const { get, site, router } = await startWorker(
    [{ match: '/', strategy: 'cache-only', tags: ['all'] }],
    ({ url, number }, response) => {
      if (url === '/missing') response.statusCode = 404
      if (url === '/secret') response.setHeader('cache-control', 'no-store')
      return number
    },
  )
  const warm = (path) => router.warm([site.url + path])
  await warm('/a')
  await warm('/a')
  expect(await get('/a')).toBe(2)
  expect(await router.delete({ tags: ['all'] })).toBe(1)
  await expect(warm('/missing')).rejects.toMatchObject({ status: 404 })
  await expect(warm('/secret')).rejects.toThrow(/could not be stored/)
})

it('refuses bad routes at once', () => {
  expect(() => routeRequests({ '/a': 'cache-first' })).toThrow(/`routes`/)
  expect(() => routeRequests([{ strategy: 'cache-first' }])).toThrow(/routes\[0\].match/)
  expect(() => routeRequests([{ match: '/', strategy: 'fast' }])).toThrow(/`strategy`/)
  expect(() => routeRequests([{ match: '/', fallback: 1 }])).toThrow(/fallback/)
})
