// Loaded on demand. It imports no code but its own, so splitting it off moves nothing else in a bundle.

import type { ReportProgress } from './progress.ts'
import { canSendByXhr, sendByXhr, type Watch } from './xhr.ts'

/** A call of `fetch` whose body is to be watched. */
export interface Upload extends Watch {
  input: Request | string
  init: RequestInit
  isStream: boolean
  mayUseXhr: boolean
  /** Makes the call, with these changes to `init`. */
  send: (changes?: RequestInit) => Promise<Response>
}

const CHUNK_BYTES = 64 * 1024

/** Sends a request, and reports on its body until the response comes. */
export async function upload(call: Upload): Promise<Response> {
  const { input, init, isStream, send } = call
  // A middleware has taken the body away.
  if (typeof input !== 'string' && input.body === null) return send()
  // A server can answer before it has the whole body.
  let isAnswered = false
  const report: ReportProgress = (loaded, total) => {
    if (!isAnswered) call.report(loaded, total)
  }
  try {
    if (call.mayUseXhr && canSendByXhr(input, init))
      return await sendByXhr(input, init, { ...call, report })

    if (call.isPolyfilled) {
      // Nothing can watch this `fetch`, nor measure a form for it.
      const size = (init.body as Partial<Blob> | undefined)?.size
      report(0, size)
      const response = await send()
      if (response.ok && size) report(size, size)
      return response
    }

    // A `Response` encodes any body, and names its type, as `fetch` would.
    const source =
      typeof input === 'string' ? new Response(init.body, { headers: init.headers }) : input
    const { headers } = source
    if (isStream)
      return await send({ body: countStream(source, report), duplex: 'half' } as RequestInit)
    const blob = init.body instanceof Blob ? init.body : await source.blob()
    report(0, blob.size)
    const response = await send({ headers, body: countBlob(blob, report) })
    // For a `fetch` that reads a blob unseen, this is the first sign that it all went.
    if (response.ok || response.type === 'opaque') report(blob.size, blob.size)
    return response
  } finally {
    isAnswered = true
  }
}

function countStream(
  { body, headers }: Request | Response,
  report: ReportProgress,
): BodyInit | undefined {
  const total = Number(headers.get('content-length')) || undefined
  let loaded = 0
  report(loaded, total)
  return body?.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        controller.enqueue(chunk)
        report((loaded += chunk.length), total)
      },
      flush: () => report(loaded, loaded),
    }),
  )
}

/**
 * Node's `fetch` reads a blob through `stream()`, as fast as the socket takes it. Given a counting
 * stream in its place, it would send no `Content-Length` and could not follow a redirect.
 */
function countBlob(blob: Blob, report: ReportProgress): Blob {
  const stream = () => {
    let loaded = 0
    const source: UnderlyingDefaultSource<Uint8Array> = {
      async pull(controller) {
        report(loaded, blob.size)
        if (loaded === blob.size) return controller.close()
        const chunk = await blob.slice(loaded, loaded + CHUNK_BYTES).arrayBuffer()
        loaded += chunk.byteLength
        controller.enqueue(new Uint8Array(chunk))
      },
    }
    return new ReadableStream(source, { highWaterMark: 0 })
  }
  return Object.assign(new Blob([blob]), { stream })
}
