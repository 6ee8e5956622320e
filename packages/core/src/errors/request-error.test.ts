import { inspect } from 'node:util'
import {
  createClient,
  createHttp,
  describeError,
  isRequestError,
  RequestError,
} from '@tidewell/core'
import { describe, expect, test, vi } from 'vitest'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

test('an `http` error holds the status, body, headers and attempts', async () => {
  const server = await serve((_, response) => {
    response.writeHead(422, { 'content-type': 'application/problem+json', 'x-trace': 't1' })
    response.end('{"field":"name"}')
  })
  const error = await rejection(createHttp().post(`${server.url}/users?draft=1`, {}))
  expect(error).toBeInstanceOf(RequestError)
  expect(error).toBeInstanceOf(Error)
  expect(error).toMatchObject({ kind: 'http', status: 422, body: { field: 'name' }, attempts: 1 })
  expect(error.headers.get('x-trace')).toBe('t1')
  expect(String(error)).toBe(
    'RequestError: POST /users: the server answered 422 Unprocessable Entity',
  )
})

test("a `network` error says what happened and keeps the platform's error", async () => {
  const server = await serve((_, response) => void response.destroy())
  const error = await rejection(createHttp({ retry: false }).get(`${server.url}/users`))
  expect(error).toMatchObject({ kind: 'network', status: undefined, cause: expect.any(TypeError) })
  expect(error.message).toBe('GET /users: the connection failed (other side closed)')
})

test.each([
  [Object.assign(new Error('gone'), { status: 410 }), 'gone', 410],
  [{ message: 'gone', status: 'failed' }, 'gone', undefined],
  ['gone', 'gone', undefined],
  [undefined, 'undefined', undefined],
  [Object.create(null), 'an object was thrown', undefined],
])('throwing %o gives a `thrown` error with its message', async (cause, message, status) => {
  const fetcher = () => Promise.reject(cause)
  const error = await rejection(createClient({ retry: false }).query({ key: ['a'], fetcher }))
  expect(error).toMatchObject({ kind: 'thrown', message, status })
  expect(error.cause).toBe(cause)
})

test('`isRequestError` tells our errors, and their kinds, from other values', () => {
  const error = new RequestError('timeout', 'slow')
  expect(isRequestError(error)).toBe(true)
  expect(isRequestError(error, 'timeout')).toBe(true)
  expect(isRequestError(error, 'http')).toBe(false)
  expect([null, new Error(), { kind: 'http' }].some((value) => isRequestError(value))).toBe(false)
})

describe('credentials', () => {
  const json = (response) => response.setHeader('content-type', 'application/json')

  test.each([
    ['http', {}, (response) => json(response).writeHead(401).end('"secret is no token"')],
    ['parse', {}, (response) => json(response).end('secret')],
    ['network', {}, (response) => response.destroy()],
    ['timeout', { timeout: 1 }, () => {}],
    ['limit', { maxBytes: 1 }, (response) => response.end('secret')],
    ['aborted', { signal: AbortSignal.abort() }, () => {}],
    ['usage', { timeout: 'never' }, () => {}],
    ['network', { fetch: (url) => Promise.reject(new Error(`cannot reach ${url}`)) }, () => {}],
  ])('the message of a `%s` error shows none (%#)', async (kind, options, answer) => {
    const server = await serve((_, response) => void answer(response))
    const http = createHttp({
      baseUrl: `${server.url}?key=secret`,
      headers: { authorization: 'Bearer secret' },
      retry: false,
    })
    const error = await rejection(http.put('/me?token=secret#secret', ['secret'], options))
    expect(error.kind).toBe(kind)
    expect(error.message).toMatch(/^PUT \/me: /)
    expect(error.stack).not.toContain('secret')
  })

  test.each(['https://ada:secret@a.test/me', 'https://ada:secret@[/me', '/:id?token=secret'])(
    'refusing the URL %s shows none, even when the whole error is logged',
    async (url) => {
      const error = await rejection(createHttp({ fetch: vi.fn() }).get(url))
      expect(error.kind).toBe('usage')
      expect(inspect(error)).not.toContain('secret')
    },
  )
})

describe('describeError', () => {
  test.each([
    ['network', undefined, 'No connection', true],
    ['timeout', undefined, 'Timed out', true],
    ['aborted', undefined, 'Cancelled', false],
    ['parse', 200, 'Unexpected response', false],
    ['validation', 200, 'Unexpected response', false],
    ['limit', 200, 'Too large', false],
    ['usage', undefined, 'Something went wrong', false],
    ['cache-miss', undefined, 'Not available offline', false],
    ['circuit-open', undefined, 'Service unavailable', true],
    ['stream', undefined, 'Interrupted', false],
    ['truncated', undefined, 'Interrupted', true],
    ['http', 400, 'Request rejected', false],
    ['http', 401, 'Sign-in required', false],
    ['http', 403, 'Not allowed', false],
    ['http', 404, 'Not found', false],
    ['http', 429, 'Too many requests', true],
    ['http', 501, 'Service unavailable', false],
    ['http', 503, 'Service unavailable', true],
    ['thrown', 503, 'Service unavailable', true],
  ])('a `%s` error with status %s is "%s"', (kind, status, title, retryable) => {
    const description = describeError(new RequestError(kind, 'GET /internal', { status }))
    expect(description).toEqual({ title, message: expect.stringMatching(/^[^/]+\.$/), retryable })
  })

  test.each([new Error('internal'), 'internal', null])('%o gets a general description', (value) => {
    expect(describeError(value)).toEqual({
      title: 'Something went wrong',
      message: 'The request could not be completed.',
      retryable: false,
    })
  })
})
