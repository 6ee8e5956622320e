import { createClient, createHttp } from '@tidewell/core'
import { expect, test } from 'vitest'
import { detail, mustBe } from '../../../../test/support/build.ts'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

test.each([
  [{ params: { key: 'k' } }, detail('use `query`', 'no `params`')],
  [{ body: { a: 1 } }, detail('put it on each request', 'no `body`')],
])('a client refuses %j, which no request would send', (defaults, advice) => {
  expect(() => createHttp(defaults)).toThrow(advice)
  expect(() => createClient(defaults)).toThrow(advice)
})

test.each([
  [
    { params: new URLSearchParams('a=1') },
    mustBe('params', 'a plain object; did you mean `query`?'),
  ],
  [{ params: new Map([['a', 1]]) }, mustBe('params', 'a plain object; did you mean `query`?')],
  [
    { query: { a: 1 }, serializeQuery: (query) => query },
    mustBe('serializeQuery', 'a function that returns a string'),
  ],
  [
    { query: { a: 1 }, serializeQuery: async () => 'a=1' },
    mustBe('serializeQuery', 'a function that returns a string'),
  ],
])('%o is refused, since its values would not be sent', async (options, advice) => {
  const server = await serve(() => 1)
  const error = await rejection(createHttp().get(server.url, options))
  expect([error.kind, server.requests]).toEqual(['usage', []])
  expect(error.message).toContain(advice)
})

test('empty params are taken anywhere', async () => {
  const server = await serve(() => 1)
  expect(await createHttp({ params: {} }).get(server.url, { params: new URLSearchParams() })).toBe(
    1,
  )
})

test('retry.statuses may be written as strings', async () => {
  const server = await serve((_, response) => void response.writeHead(409).end())
  const retry = { statuses: ['409'], delay: 0, limit: 1 }
  expect((await rejection(createHttp({ retry }).get(server.url))).attempts).toBe(2)
})
