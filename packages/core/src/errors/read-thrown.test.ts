import { createClient } from '@tidewell/core'
import axios from 'axios'
import { expect, test } from 'vitest'
import { rejection } from '../../../../test/support/rejection.ts'
import { serve } from '../../../../test/support/server.ts'

const failureOf = (fetcher, retry) =>
  rejection(createClient().query({ key: ['a'], fetcher, retry: { delay: 0, ...retry } }))

const broken = {
  get() {
    throw new Error('not available')
  },
}

test.each([
  [404, 1],
  [503, 4],
])('an axios error with a %i is tried %i times', async (status, attempts) => {
  const server = await serve((_, response) => void response.writeHead(status).end())
  // Some releases of axios have the status only on `response`.
  const withoutStatus = (error) => Promise.reject(Object.assign(error, { status: undefined }))
  const get = () => axios.get(server.url, { proxy: false })
  expect(await failureOf(get)).toMatchObject({ status, attempts })
  expect(await failureOf(() => get().catch(withoutStatus))).toMatchObject({ status, attempts })
})

test.each([
  ['ky', { response: new Response(null, { status: 404 }) }, 404],
  ['got', { response: { statusCode: 404 } }, 404],
  ['Stripe', { statusCode: 402 }, 402],
  ['AWS', { $metadata: { httpStatusCode: 403 } }, 403],
  ['a status in words', { status: 'NOT_FOUND', response: { status: 404 } }, 404],
  ['two statuses', { status: 400, response: { status: 503 } }, 400],
  [
    'a getter that throws',
    Object.defineProperties(
      { statusCode: 404 },
      { status: broken, message: broken, response: broken },
    ),
    404,
  ],
])('an error in the shape of %s gives its status, and is tried once', async (_, thrown, status) => {
  const error = await failureOf(() => Promise.reject(thrown))
  expect([error.kind, error.status, error.attempts]).toEqual(['thrown', status, 1])
  expect(error.cause).toBe(thrown)
})

test.each([
  ['a download that broke off', { response: { statusCode: 200 } }],
  ['a code that is no HTTP status', { statusCode: 14 }],
  ['no response', { status: 0, response: null }],
])('an error for %s is retried', async (_, thrown) => {
  expect((await failureOf(() => Promise.reject(thrown))).attempts).toBe(4)
})

test("the Retry-After in a fetcher's error replaces the backoff", async () => {
  const headers = { 'retry-after': '7' }
  const server = await serve((_, response) => void response.writeHead(429, headers).end())
  for (const fetcher of [
    () => axios.get(server.url, { proxy: false }),
    async () => Promise.reject({ response: await fetch(server.url) }),
    () => Promise.reject({ statusCode: 429, headers }),
  ]) {
    const onRetry = (_error, _attempt, delay) => Promise.reject(new Error(`waits ${delay}`))
    expect((await failureOf(fetcher, { onRetry })).message).toBe('waits 7000')
  }
})
