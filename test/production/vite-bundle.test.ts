// What an app's production build with Vite holds of HTTP, and that what it keeps still works.

import { join } from 'node:path'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { serveStream, sse } from '../support/stream.ts'

const CORE = join(import.meta.dirname, '../../packages/core/dist/production/index.js')
const HANDLES = 'createQuery, createInfiniteQuery, createMutation, createStream'

/** Text that only the code for URLs, bodies, headers, middleware and decoding has. */
const HTTP_CODE = ['new URL(', 'new Request(', 'content-type', 'TextDecoder', 'event-stream']

async function bundle(names) {
  const app = `import { ${names} } from ${JSON.stringify(CORE)}; globalThis.app = { ${names} }`
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? app : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: 'app', output: { codeSplitting: false } } },
  })
  return output[0].code
}

async function run(code) {
  onTestFinished(() => delete globalThis.app)
  await import(`data:text/javascript,${encodeURIComponent(code)}`)
  return globalThis.app
}

const httpCodeIn = (code) => HTTP_CODE.filter((text) => code.includes(text))

test('a fetcher client has no HTTP code with any handle, and streams from a fetcher', async () => {
  const code = await bundle(`createFetcherClient, ${HANDLES}`)
  expect(httpCodeIn(code)).toEqual([])
  const { createFetcherClient, createStream } = await run(code)
  async function* fetcher() {
    yield 7
  }
  const state = await createStream(createFetcherClient(), { fetcher }).start()
  expect(state).toMatchObject({ status: 'done', data: 7 })
})

test('a full client keeps that code, and streams from a server', async () => {
  const code = await bundle(`createClient, ${HANDLES}`)
  expect(httpCodeIn(code)).toEqual(HTTP_CODE)
  const { createClient, createStream } = await run(code)
  const { url } = await serveStream((response) => response.end(sse({ id: 7 })))
  const state = await createStream(createClient(), { url, method: 'POST' }).start()
  expect(state).toMatchObject({ status: 'done', data: { id: 7 } })
})

test('`streamEvents` keeps the parsers with no client at all', async () => {
  const { createHttp, streamEvents } = await run(await bundle('createHttp, streamEvents'))
  const { url } = await serveStream((response) => response.end(sse({ id: 7 })))
  const events = await Array.fromAsync(streamEvents(createHttp(), { url, method: 'POST' }))
  expect(events).toMatchObject([{ data: { id: 7 } }])
})
