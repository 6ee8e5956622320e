import { createClient, createHttp, settle, streamEvents } from '@tidewell/core'
import { bearerAuth, csrf, logger } from '@tidewell/core/middleware'
import { expect, test, vi } from 'vitest'
import { serve } from '../../../../../test/support/server.ts'

async function setup(options, handle = () => ({}), before = []) {
  const server = await serve(handle)
  const log = vi.fn()
  const middleware = [...before, logger({ log, ...options })]
  const { http } = createClient({ baseUrl: server.url, retry: { delay: 0 }, middleware })
  const lines = () =>
    log.mock.calls.map(([line]) => line.replace(server.url, '').replace(/ \d+ms/, ''))
  return { ...server, log, http, lines }
}

test('writes one line to the console for each attempt', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const { url } = await serve(() => ({}))
  await createHttp({ middleware: [logger()] }).get(`${url}/users?page=2`)
  expect(log.mock.calls).toEqual([
    [expect.stringMatching(/^GET http:\S+\/users\?page=2 200 \d+ms$/)],
  ])
})

test('logs failures and retries', async () => {
  const { http, lines, log } = await setup({}, ({ number }, response) => {
    if (number === 1) response.destroy()
    else response.writeHead(number === 2 ? 503 : 200).end()
  })
  await http.get('/a')
  expect(lines()).toEqual([
    'GET /a failed (network)',
    'GET /a 503 (attempt 2)',
    'GET /a 200 (attempt 3)',
  ])
  expect(log.mock.calls.map(([, entry]) => entry)).toMatchObject([
    { method: 'GET', attempt: 1, error: 'network' },
    { attempt: 2, status: 503 },
    { attempt: 3, status: 200 },
  ])
})

test('logs a stream when it opens, and leaves bodies unread', async () => {
  const { http, lines } = await setup({}, (_, response) => void response.write('a'))
  const response = await http.fetch('/fetch')
  expect(response.bodyUsed).toBe(false)
  for await (const _ of streamEvents(http, '/stream')) break
  expect(lines()).toEqual(['GET /fetch 200', 'GET /stream 200'])
})

test('shows no credential, and sends them all unchanged', async () => {
  const handle = (_, response) => {
    response.setHeader('set-cookie', 'id=SECRET')
    response.setHeader('location', 'https://me:SECRET@a.test/?code=SECRET#access_token=SECRET')
    return { token: 'SECRET' }
  }
  const before = [bearerAuth({ token: 'SECRET' }), csrf({ token: 'SECRET' })]
  const { http, log, requests } = await setup({ redact: ['X-Tenant', 'pin'] }, handle, before)
  await http.post(
    '/?%74oken=SECRET',
    { password: 'SECRET' },
    {
      headers: {
        cookie: 'a=SECRET',
        'x-api-key': 'SECRET',
        'x-tenant': 'SECRET',
        'x-up': 'Basic SECRET',
        accept: 'a/b',
      },
      query: {
        apiKey: 'SECRET',
        'X-Amz-Signature': 'SECRET',
        user: { pin: 'SECRET' },
        next: '/home?session=SECRET',
        json: '{"a":1,"password":"SECRET"}',
        page: 2,
      },
    },
  )
  const [line, entry] = log.mock.calls[0]
  expect(JSON.stringify([line, entry])).not.toContain('SECRET')
  expect(line).toContain('page=2')
  expect(entry.requestHeaders).toMatchObject({ authorization: '[redacted]', accept: 'a/b' })
  expect(requests[0].headers.authorization).toBe('Bearer SECRET')
  expect(requests[0].url.match(/SECRET/g)).toHaveLength(6)
})

test('does not quote what later middleware threw', async () => {
  const { http, log, lines } = await setup()
  await settle(http.get('/', { middleware: [() => Promise.reject(new Error('bad SECRET'))] }))
  expect(lines()).toEqual(['GET / failed (thrown)'])
  expect(JSON.stringify(log.mock.calls)).not.toContain('SECRET')
})

test.for([
  ['throws', JSON.parse],
  ['rejects', async (line) => JSON.parse(line)],
])('a log function that %s harms no request', async ([, log]) => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { url } = await serve(() => 'ok')
  expect(await createHttp({ middleware: [logger(log)] }).get(url)).toBe('ok')
  expect(logged).toHaveBeenCalledOnce()
})
