import { gzipSync } from 'node:zlib'
import type { Page } from '@playwright/test'
import type { Progress, RequestError, RequestOptions } from '@tidewell/core'
import { expect, test } from './harness.ts'
import type { Handler } from './site.ts'

const SIZE = 400_000

interface Upload extends Pick<RequestOptions, 'credentials' | 'maxBytes' | 'redirect' | 'timeout'> {
  url?: string
  retry?: false
  size?: number
  as?: 'file' | 'form' | 'json'
  withMiddleware?: boolean
  /** What the callback does once some of the body has gone. */
  midway?: 'abort' | 'throw'
}

/** Uploads from the page, and tells how it went. */
function upload(page: Page, given: Upload = {}) {
  return page.evaluate(
    async ({ as = 'file', withMiddleware, midway, size, ...options }) => {
      const { createHttp, settle } = await import('@tidewell/core')
      const file = new File(['a'.repeat(size)], 'a.txt', { type: 'text/plain' })
      const form = new FormData()
      form.append('file', file)
      const controller = new AbortController()
      const reports: Progress[] = []
      const http = createHttp({
        headers: { token: 't' },
        middleware: withMiddleware ? [(request, next) => next(request)] : [],
        retry: { delay: 0 },
        onUploadProgress(progress) {
          reports.push(progress)
          if (progress.loaded && midway === 'abort') controller.abort()
          if (progress.loaded && midway === 'throw') throw new Error('no bar')
        },
      })
      const body = { file, form, json: [await file.text()] }[as]
      const [response, failure] = await settle(
        http.response({ url: '/up', method: 'PUT', body, signal: controller.signal, ...options }),
      )
      // Playwright keeps only the message of an `Error`.
      const error: Partial<RequestError> | null = failure && { ...(failure as object) }
      return { data: response?.data, headers: [...(response?.headers ?? [])], error, reports }
    },
    { size: SIZE, ...given },
  )
}

/** Loopback is too fast for a browser to report anything between the start and the end. */
async function slowUploads(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 0,
    downloadThroughput: -1,
    uploadThroughput: SIZE,
  })
}

const START_AND_END = [0, SIZE].map((loaded) => ({ loaded, total: SIZE }))
const ok: Handler = () => 'ok'

for (const withMiddleware of [false, true]) {
  test.describe(withMiddleware ? 'with middleware' : 'without middleware', () => {
    for (const [as, type] of [
      ['file', /^text\/plain$/],
      ['form', /^multipart\/form-data; boundary=/],
      ['json', /^application\/json$/],
    ] as const) {
      test(`a ${as} upload reports its way from zero to its size`, async ({ serve, open }) => {
        const site = await serve(ok)
        const page = await open(site)
        await slowUploads(page)
        const { data, reports } = await upload(page, { as, withMiddleware })
        const { bytes, body, headers } = site.requests[0]!
        const loaded = reports.map((report) => report.loaded)
        expect([data, headers.token]).toEqual(['ok', 't'])
        expect(headers['content-type']).toMatch(type)
        expect(body).toContain(headers['content-type']!.split('boundary=')[1] ?? 'aaa')
        expect(loaded.length).toBeGreaterThan(2)
        expect(loaded).toEqual(loaded.toSorted((a, b) => a - b))
        expect([loaded[0], loaded.at(-1)]).toEqual([0, bytes.length])
        expect(new Set(reports.map(({ total }) => total))).toEqual(new Set([bytes.length]))
      })
    }

    test('a dropped upload and a 503 are retried, and a 307 is followed', async ({
      serve,
      open,
    }) => {
      const site = await serve(({ number }, response) => {
        if (number === 1) response.writeHead(200).write('half', () => response.destroy())
        else response.writeHead([503, 307, 204][number - 2]!, { location: '/moved' }).end()
      })
      const { data, reports } = await upload(await open(site), { withMiddleware })
      expect([data, reports.at(-1)?.loaded]).toEqual([null, SIZE])
      expect(site.requests.map(({ bytes }) => bytes.length)).toEqual([SIZE, SIZE, SIZE, SIZE])
      expect(reports.filter(({ loaded }) => !loaded)).toHaveLength(3)
    })

    test("`redirect: 'error'` still holds", async ({ serve, open }) => {
      const site = await serve(({ url }, response) =>
        url === '/up' ? void response.writeHead(307, { location: '/moved' }).end() : 'ok',
      )
      const page = await open(site)
      const options = { withMiddleware, redirect: 'error', retry: false } as const
      expect((await upload(page, options)).error?.kind).toBe('network')
      expect((await upload(page, { ...options, url: '/direct' })).reports).toEqual(START_AND_END)
      expect(site.requests.map(({ url }) => url)).toEqual(['/up', '/direct'])
    })
  })
}

test('the answer is decoded as any other', async ({ serve, open }) => {
  const site = await serve(({ url }, response) => {
    response.writeHead(Number(url.slice(1)), { 'content-type': 'application/json', note: 'a: b' })
    response.end(Buffer.from('\uFEFF["é"]', 'utf16le'))
  })
  const page = await open(site)
  const { data, headers } = await upload(page, { url: '/201' })
  expect(data).toEqual(['é'])
  expect(headers).toContainEqual(['note', 'a: b'])
  for (const status of [422, 999]) {
    const { error } = await upload(page, { url: `/${status}` })
    expect(error).toMatchObject({ kind: 'http', status, body: ['é'] })
  }
})

for (const [midway, kind] of [
  ['abort', 'aborted'],
  ['throw', 'thrown'],
] as const) {
  test(`a callback's ${midway} ends the upload as \`${kind}\``, async ({ serve, open }) => {
    const site = await serve(ok)
    const page = await open(site)
    await slowUploads(page)
    const cancelled = page.waitForEvent('requestfailed')
    const { error, reports } = await upload(page, { midway })
    expect([error?.kind, reports.length]).toEqual([kind, 2])
    expect((await cancelled).url()).toBe(`${site.url}/up`)
  })
}

test('an answer that stalls or grows too large is cut off', async ({ serve, open }) => {
  const site = await serve(({ url }, response) => {
    response.setHeader('content-type', 'application/json').write(' '.repeat(5000))
    if (url === '/whole') response.end()
  })
  const page = await open(site)
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  expect((await upload(page, { maxBytes: 1000 })).error?.kind).toBe('limit')
  expect((await upload(page, { maxBytes: 1000, url: '/whole' })).error?.kind).toBe('limit')
  expect((await upload(page, { timeout: '1s', retry: false })).error?.kind).toBe('timeout')
  await expect.poll(() => site.requests.every(({ isClosed }) => isClosed)).toBe(true)
  expect(errors).toEqual([])
})

test('cookies follow `credentials`', async ({ serve, open, context }) => {
  const home = await serve(({ headers }) => headers.cookie ?? 'none')
  const other = await serve(({ headers }, response) => {
    response.setHeader('access-control-allow-origin', home.url)
    response.setHeader('access-control-allow-credentials', 'true')
    response.setHeader('access-control-allow-methods', 'PUT')
    response.setHeader('access-control-allow-headers', 'token')
    return headers.cookie ?? 'none'
  })
  await context.addCookies([{ name: 'id', value: '7', url: home.url }])
  const page = await open(home)
  const url = `${other.url}/up`
  expect((await upload(page)).data).toBe('id=7')
  expect((await upload(page, { credentials: 'omit' })).data).toBe('none')
  expect((await upload(page, { url })).data).toBe('none')
  expect((await upload(page, { url, credentials: 'include' })).data).toBe('id=7')
})

test('an empty file is reported as complete', async ({ serve, open }) => {
  const { reports } = await upload(await open(await serve(ok)), { size: 0 })
  expect(reports).toEqual([{ loaded: 0, total: 0 }])
})

test('an upload that a service worker takes over is reported as complete', async ({
  serve,
  open,
}) => {
  const worker = `
    onactivate = () => clients.claim()
    onfetch = (event) => event.respondWith(fetch(event.request))`
  const site = await serve(({ url, bytes }, response) => {
    if (url !== '/worker.js') return bytes.length
    return void response.setHeader('content-type', 'text/javascript').end(worker)
  })
  const page = await open(site)
  await page.evaluate(() => navigator.serviceWorker.register('/worker.js'))
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  for (const as of ['file', 'form'] as const) {
    const { data, reports } = await upload(page, { as })
    expect(reports.at(-1)).toEqual({ loaded: data, total: data })
  }
})

test('the upload code loads with the first watched upload, which can do without it', async ({
  serve,
  open,
}) => {
  const page = await open(await serve(ok))
  let loads = 0
  await page.route(/\/upload-[\w-]+\.js/, (route) => {
    loads++
    return route.abort()
  })
  await page.evaluate(async () => (await import('@tidewell/core')).createHttp().post('/up', {}))
  expect(loads).toBe(0)
  expect(await upload(page)).toMatchObject({ data: 'ok', reports: [] })
  expect(loads).toBe(1)
})

test('a download never passes its total, though another origin hides the compression', async ({
  serve,
  open,
}) => {
  const other = await serve((_, response) => {
    response.setHeader('access-control-allow-origin', '*').setHeader('content-encoding', 'gzip')
    response.end(gzipSync('a'.repeat(SIZE)))
  })
  const page = await open(await serve())
  const reports = await page.evaluate(async (url) => {
    const { createHttp } = await import('@tidewell/core')
    const seen: Progress[] = []
    await createHttp().get(url, { onDownloadProgress: (progress) => seen.push(progress) })
    return seen
  }, `${other.url}/file`)
  expect(reports.filter(({ loaded, total = Infinity }) => loaded > total)).toEqual([])
  expect(reports.at(-1)).toEqual({ loaded: SIZE, total: SIZE })
})
