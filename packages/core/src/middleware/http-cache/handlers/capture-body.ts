import { concatBytes } from '../../../http/response/read-body.ts'
import { readerOf } from '../../interception/body-chunks.ts'
import { copyResponse } from '../../interception/copy-response.ts'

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
): Promise<{ response: Response; reading?: Promise<unknown> }> {
  const reader = readerOf(response)
  if (!reader) {
    const bytes = await readWhole(response)
    await onEnd(bytes && bytes.length > maxBytes ? 'too-large' : (bytes ?? 'broken'))
    return { response }
  }

  let chunks: Uint8Array[] | undefined = []
  let size = 0
  let onEnded: (work: Promise<void>) => void
  const reading = new Promise<void>((resolve) => (onEnded = resolve))
  const end = (fault?: 'broken' | 'too-large') => {
    const kept = chunks
    chunks = undefined
    if (kept) onEnded(onEnd(fault ?? concatBytes(kept)))
    return reading
  }
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const { value } = await reader.read().catch(async (thrown: unknown) => {
        await end('broken')
        throw thrown
      })
      if (!value) {
        await end()
        return controller.close()
      }
      size += value.length
      if (size > maxBytes) await end('too-large')
      // A copy, since the caller may change or transfer what it is given.
      chunks?.push(new Uint8Array(value))
      controller.enqueue(value)
    },
    async cancel() {
      await Promise.all([end('broken'), reader.cancel()])
    },
  }
  // A stream pulls by itself until its queue is full, which is what reads ahead.
  const body = new ReadableStream(source, {
    highWaterMark: maxBytes + 1,
    size: (chunk) => chunk.length,
  })
  return { response: copyResponse(response, body), reading }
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
