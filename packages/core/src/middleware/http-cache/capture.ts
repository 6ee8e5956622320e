import { concatBytes } from '../../http/read-body.ts'
import { readerOf, withBody } from '../chunks.ts'

/** `broken` is a body that failed or was cancelled. */
type Outcome = Uint8Array<ArrayBuffer> | 'broken' | 'too-large'

/**
 * Passes a response on as it arrives, and gives `onEnd` its whole body. Up to `maxBytes` it reads
 * ahead of the caller, who may want only the headers. The caller's body ends after `onEnd` has, so
 * that its next request can hit.
 */
export async function capture(
  response: Response,
  maxBytes: number,
  onEnd: (outcome: Outcome) => Promise<void>,
): Promise<Response> {
  const reader = readerOf(response)
  if (!reader) {
    const bytes = await readWhole(response)
    await onEnd(bytes && bytes.length > maxBytes ? 'too-large' : (bytes ?? 'broken'))
    return response
  }

  let chunks: Uint8Array[] | undefined = []
  let size = 0
  let isCancelled = false
  const end = async (fault?: 'broken' | 'too-large') => {
    const kept = chunks
    chunks = undefined
    if (kept) await onEnd(fault ?? concatBytes(kept))
  }

  /** Hands on one chunk. Resolves to whether there may be more. */
  async function step(controller: ReadableStreamDefaultController<Uint8Array>): Promise<boolean> {
    const { done, value } = await reader!.read()
    if (done) await end()
    if (isCancelled) return false
    if (done) {
      controller.close()
      return false
    }
    size += value.length
    // A copy, since the caller may change or transfer what it is given.
    if (size <= maxBytes) chunks?.push(new Uint8Array(value))
    else await end('too-large')
    controller.enqueue(value)
    return true
  }

  const source: UnderlyingDefaultSource<Uint8Array> = {
    async start(controller) {
      try {
        while ((await step(controller)) && size <= maxBytes);
      } catch (thrown) {
        await end('broken')
        throw thrown
      }
    },
    async pull(controller) {
      await step(controller)
    },
    async cancel(reason) {
      isCancelled = true
      await Promise.all([end('broken'), reader.cancel(reason)])
    },
  }
  return withBody(response, new ReadableStream(source, { highWaterMark: 0 }))
}

/** For a response with no body, or from a `fetch` that has no web streams. */
async function readWhole(response: Response): Promise<Uint8Array<ArrayBuffer> | undefined> {
  try {
    return new Uint8Array(response.body === null ? [] : await response.clone().arrayBuffer())
  } catch {
    // The caller meets the same failure.
    return undefined
  }
}
