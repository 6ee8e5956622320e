import { createHttp } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import { expect, test, vi } from 'vitest'

function setUp(options, fetch) {
  const promises = []
  const cache = httpCache({ waitUntil: (promise) => promises.push(promise), ...options })
  const http = createHttp({ baseUrl: 'http://api.test', middleware: [cache], fetch, retry: false })
  /** As a platform does, it also waits for what is added meanwhile. */
  const drain = async () => {
    while (promises.length) await promises.shift()
  }
  return { http, cache, drain }
}

const later = (make) => () => new Promise((resolve) => setImmediate(() => resolve(make())))

test('`waitUntil` covers a revalidation, whether it succeeds or fails', async () => {
  const answers = [Response.json(1), new Response(null, { status: 500 }), Response.json(2)]
  const options = { strategy: 'stale-while-revalidate', ttl: 0, onUpdate: vi.fn() }
  const { http, cache, drain } = setUp(
    options,
    later(() => answers.shift()),
  )
  for (let visit = 0; visit < 3; visit++) {
    expect(await http.get('/a')).toBe(1)
    await drain()
  }
  expect([cache.stats().errors, options.onUpdate.mock.calls.length]).toEqual([1, 1])
})

test('it covers the storing of a body that the caller never reads', async () => {
  const memory = memoryStorage()
  const storage = { ...memory, set: (...args) => later(() => memory.set(...args))() }
  const { http, drain } = setUp({ ttl: '1h', storage }, async () => Response.json(1))
  await http.fetch('http://api.test/a')
  await drain()
  expect(await memory.keys()).toHaveLength(1)
})

test('one that throws is reported, and costs the request nothing', async () => {
  const onError = vi.fn()
  const waitUntil = () => {
    throw new Error('Illegal invocation')
  }
  const { http } = setUp({ ttl: '1h', waitUntil, onError }, async () => Response.json(1))
  expect(await http.get('/a')).toBe(1)
  expect(onError.mock.calls[0][0].message).toContain('Illegal invocation')
})

test('it must be a function', () => {
  expect(() => httpCache({ waitUntil: {} })).toThrow('`waitUntil`')
})
