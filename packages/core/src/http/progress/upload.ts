// Upload progress, which is loaded on demand. This file imports no code but xhr.ts: a shared import
// would make bundlers split that out of the main chunk too.

import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Attempt } from '../../retry/attempt.ts'
import type { BodyLimits } from '../response/limits.ts'
import type { limitError } from '../response/read-body.ts'
import type { invokeFetch } from '../sending/invoke-fetch.ts'
import type { ReportProgress } from './report-progress.ts'
import { canSendByXhr, sendByXhr } from './xhr.ts'

/** What the caller passes in, so that this file need not import it. */
interface UploadContext {
  report: ReportProgress
  isPolyfilled: boolean
  invokeFetch: typeof invokeFetch
  limitError: typeof limitError
}

const CHUNK_BYTES = 64 * 1024

/** Sends a request, and reports how much of its body has been sent until the response comes. */
export async function upload(
  { options, body, label }: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
  limits: BodyLimits | undefined,
  context: UploadContext,
): Promise<Response> {
  const { isPolyfilled } = context
  const isStream = body?.kind === 'stream'
  const send = (changes?: RequestInit) =>
    context.invokeFetch(options.fetch, input, { ...init, ...changes })
  // A middleware has taken the body away.
  if (typeof input !== 'string' && input.body === null) return send()
  // A server can answer before it has the whole body.
  let isAnswered = false
  const report: ReportProgress = (loaded, total) => {
    if (isAnswered) return
    // The first report comes as the request leaves, once its body has been read.
    attempt.isSent = true
    context.report(loaded, total)
  }
  try {
    // XHR would bypass a custom `fetch`, and streams neither a body nor a response (which has no
    // `limits`).
    if (!options.fetch && !isStream && limits && canSendByXhr(input, init)) {
      const { maxBytes } = limits
      const tooLarge = (response: Response) => context.limitError(label, response, maxBytes)
      return await sendByXhr(input, init, { report, isPolyfilled, maxBytes, tooLarge })
    }

    if (isPolyfilled) {
      // React Native's `fetch` shows no progress, and only a blob has a known size there.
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
    // A `fetch` that does not read the blob through `stream()` has reported no progress so far.
    if (response.ok || response.type === 'opaque') report(blob.size, blob.size)
    return response
  } finally {
    isAnswered = true
  }
}

/** The same body as a stream that reports each chunk that is read from it. */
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
 * A blob that reports how much of it has been read. Node's `fetch` reads a blob through `stream()`, as
 * fast as the socket takes it. Given a plain stream, it would send no `Content-Length` and could not follow a redirect.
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
