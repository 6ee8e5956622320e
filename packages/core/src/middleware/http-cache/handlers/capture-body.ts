import { concatBytes } from '../../../http/response/read-body.ts'
import { readerOf } from '../../interception/body-chunks.ts'
import { copyResponse } from '../../interception/copy-response.ts'
import type { CacheHooks } from '../hooks.ts'

/** The whole body. It is `undefined` for a body that failed or was cancelled. */
type CaptureResult = Uint8Array<ArrayBuffer> | 'too-large' | undefined

/**
 * Passes a response on as it arrives, and gives `onEnd` its whole body. Up to `maxBytes` it reads
 * ahead of the caller, who may want only the headers. The caller's body ends only after `onEnd`
 * has, so that the caller's next request can be a hit.
 */
export async function captureBody(
  response: Response,
  maxBytes: number,
  { keepAlive }: CacheHooks,
  onEnd: (outcome: CaptureResult) => Promise<void>,
): Promise<Response> {
  const reader = readerOf(response)
  if (!reader) {
    // If this fails, the caller gets the same failure when it reads the body.
    await onEnd(await readWhole(response, maxBytes).catch(() => undefined))
    return response
  }

  let chunks: Uint8Array[] | undefined = []
  let size = 0
  let resolveEnded: (work: Promise<void>) => void
  const ended = new Promise<void>((resolve) => (resolveEnded = resolve))
  const end = (outcome?: CaptureResult) => {
    if (chunks) resolveEnded(onEnd(outcome))
    chunks = undefined
    return ended
  }
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { value } = await reader.read().catch(async (thrown: unknown) => {
        await end()
        throw thrown
      })
      if (!value) {
        await end(chunks && concatBytes(chunks))
        return controller.close()
      }
      size += value.length
      if (size > maxBytes) await end('too-large')
      chunks?.push(value)
      // The caller gets a copy, since it may change or transfer what it is given.
      controller.enqueue(new Uint8Array(value))
    },
    async cancel() {
      await Promise.all([end(), reader.cancel()])
    },
  }
  // A stream pulls by itself until its queue is full, which is what reads ahead.
  const body = new ReadableStream(source, {
    highWaterMark: maxBytes + 1,
    size: (chunk) => chunk.length,
  })
  keepAlive(ended)
  return copyResponse(response, body)
}

/** For a response with no body, or from a `fetch` that has no web streams. */
async function readWhole(response: Response, maxBytes: number): Promise<CaptureResult> {
  const bytes = new Uint8Array(response.body === null ? [] : await response.clone().arrayBuffer())
  return bytes.length > maxBytes ? 'too-large' : bytes
}
