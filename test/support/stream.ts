import type { ServerResponse } from 'node:http'
import { onTestFinished, vi } from 'vitest'
import { serve, type Received } from './server.ts'

export const SSE = 'text/event-stream'
export const NDJSON = 'application/x-ndjson'

/** One SSE event for each value. Anything but a string goes as JSON. */
export function sse(...values: unknown[]): string {
  const texts = values.map((value) => (typeof value === 'string' ? value : JSON.stringify(value)))
  return texts.map((text) => `data: ${text}\n\n`).join('')
}

/** Sends a stream's headers at once. */
export function begin(response: ServerResponse, type = SSE): ServerResponse {
  response.writeHead(200, { 'content-type': type }).flushHeaders()
  return response
}

/** Breaks the connection once `text` has left. */
export function drop(response: ServerResponse, text = ''): void {
  response.write(text, () => response.socket?.end())
}

/** A loopback server that opens an event stream for every request, and leaves the rest to `handle`. */
export async function serveStream(
  handle: (response: ServerResponse, request: Received) => unknown = () => {},
  type = SSE,
) {
  const server = await serve((request, response) => void handle(begin(response, type), request))
  /** Waits for a request, counting from 1, and gives its response. */
  async function connection(number = 1): Promise<ServerResponse> {
    await eventually(() => server.requests.length >= number)
    return server.requests[number - 1]!.response
  }
  const closed = (number = 1) => eventually(() => server.requests[number - 1]?.isClosed)
  return { ...server, connection, closed }
}

export async function eventually(holds: () => unknown): Promise<void> {
  await vi.waitUntil(holds, { timeout: 20_000, interval: 2 })
}

/** Listens to a handle until the test ends, and keeps every state that it publishes. */
export function watch<State>(handle: {
  get(): State
  subscribe(listener: (state: State) => void): () => void
}) {
  const states: State[] = []
  const leave = handle.subscribe((state) => states.push(state))
  onTestFinished(leave)
  async function until(holds: (state: State) => unknown): Promise<State> {
    await eventually(() => holds(handle.get()))
    return handle.get()
  }
  return { states, leave, until }
}

/** A `fetch` whose body comes in exactly these chunks, which a real socket would join. */
export function chunked(chunks: Iterable<string | Uint8Array>, type = SSE) {
  return async () => {
    const iterator = chunks[Symbol.iterator]()
    const pull = (controller: ReadableStreamDefaultController) => {
      const { done, value } = iterator.next()
      if (done) controller.close()
      else controller.enqueue(typeof value === 'string' ? Buffer.from(value) : value)
    }
    const body = new ReadableStream({ pull }, { highWaterMark: 0 })
    return new Response(body, { headers: { 'content-type': type } })
  }
}

/** Fakes time until the test ends. Gives a `fetch` that is answered by hand and ignores aborts. */
export function fakeWire() {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const tick = (ms = 0) => vi.advanceTimersByTimeAsync(ms)

  function createCall(resolve: (response: Response) => void, reject: (error: Error) => void) {
    let body!: ReadableStreamDefaultController
    const stream = new ReadableStream({
      start: (controller) => void (body = controller),
      cancel: () => void (call.isCancelled = true),
    })
    const call = {
      at: Date.now(),
      isCancelled: false,
      /** Opens the stream if need be, and sends a chunk. */
      async send(text = '') {
        resolve(new Response(stream.locked ? null : stream, { headers: { 'content-type': SSE } }))
        if (text && !call.isCancelled) body.enqueue(Buffer.from(text))
        await tick()
      },
      async end(text = '') {
        await call.send(text)
        body.close()
        await tick()
      },
      async answer(status: number, headers = {}) {
        resolve(new Response(null, { status, headers }))
        await tick()
      },
      async refuse() {
        reject(new TypeError('fetch failed'))
        await tick()
      },
    }
    return call
  }

  const calls: ReturnType<typeof createCall>[] = []
  const fetch = () =>
    new Promise<Response>((resolve, reject) => calls.push(createCall(resolve, reject)))
  return { fetch, calls, tick }
}
