import { expect, test } from './harness.ts'

test('csrf sends the cookie of the page to its own origin only', async ({ serve, open }) => {
  const site = await serve(
    (_, response) => (response.setHeader('set-cookie', 'XSRF-TOKEN=a%2Bb'), 1),
  )
  const other = await serve(
    (_, response) => (response.setHeader('access-control-allow-origin', '*'), 1),
  )
  const page = await open(site)
  await page.evaluate(async (otherUrl) => {
    const { createHttp } = await import('@tidewell/core')
    const { csrf } = await import('@tidewell/core/middleware')
    const http = createHttp({ middleware: [csrf()] })
    await http.get('/session')
    await http.post('/write', { a: 1 })
    await http.post(`${otherUrl}/write`)
  }, other.url)
  const write = site.requests.find(({ url }) => url === '/write')
  expect([write?.headers['x-xsrf-token'], write?.body]).toEqual(['a+b', '{"a":1}'])
  // The header would have caused a preflight.
  expect(other.requests.map(({ method }) => method)).toEqual(['POST'])
})

test('a refresh through the same client passes a full limit, and may be refused', async ({
  serve,
  open,
}) => {
  let refreshes = 0
  const site = await serve(({ url, headers }, response) => {
    if (url === '/refresh' && ++refreshes > 1) return 'new'
    if (headers.authorization !== 'Bearer new') response.statusCode = 401
    return url
  })
  const page = await open(site)
  const results = await page.evaluate(async () => {
    const { createHttp } = await import('@tidewell/core')
    const { bearerAuth, dedupe, limitConcurrency } = await import('@tidewell/core/middleware')
    const refresh = (): Promise<unknown> => http.post('/refresh')
    const auth = bearerAuth({ token: 'old', refresh, timeout: Infinity })
    const http = createHttp({ middleware: [dedupe(), limitConcurrency({ max: 1 }), auth] })
    const { status } = await http.fetch('/a')
    return [status, ...(await Promise.all(['/a', '/b', '/b'].map((url) => http.get(url))))]
  })
  expect(results).toEqual([401, '/a', '/b', '/b'])
  expect([refreshes, site.requests.filter(({ url }) => url === '/b').length]).toEqual([2, 1])
})

test('a mirror gets the body over HTTP/1.1, and an opaque response can be shared', async ({
  serve,
  open,
}) => {
  const site = await serve((_, response) => void response.writeHead(503).end())
  const mirror = await serve(({ body }, response) => {
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('access-control-allow-methods', 'PUT')
    return { body }
  })
  const page = await open(site)
  const results = await page.evaluate(async (mirrorUrl) => {
    const { createHttp } = await import('@tidewell/core')
    const { dedupe, fallbackOrigins, limitConcurrency } = await import('@tidewell/core/middleware')
    const middleware = [dedupe(), fallbackOrigins([mirrorUrl]), limitConcurrency({ max: 1 })]
    const http = createHttp({ middleware })
    const opaque = async () => (await http.fetch(`${mirrorUrl}/opaque`, { mode: 'no-cors' })).type
    return [await http.put('/file', new Blob(['text'])), await Promise.all([opaque(), opaque()])]
  }, mirror.url)
  expect(results).toEqual([{ body: 'text' }, ['opaque', 'opaque']])
  expect(mirror.requests.filter(({ url }) => url === '/opaque')).toHaveLength(1)
})
