import { concatBytes } from '../../http/read-body.ts'
import { createCursor, readAhead, readerOf, toBody } from '../chunks.ts'
import { copyResponse } from '../copy-response.ts'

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
  const end = async (fault?: 'broken' | 'too-large') => {
    const kept = chunks
    chunks = undefined
    if (kept) await onEnd(fault ?? concatBytes(kept))
  }
  const read = async () => {
    const { value } = await reader.read().catch(async (thrown: unknown) => {
      await end('broken')
      throw thrown
    })
    size += value?.length ?? 0
    if (size > maxBytes) await end('too-large')
    else if (value) chunks?.push(value)
    else await end()
    return value
  }
  const cancel = async () => {
    await Promise.all([end('broken'), reader.cancel()])
  }

  const cursor = createCursor(read)
  const reading = readAhead(cursor, maxBytes)
  return { response: copyResponse(response, toBody(cursor, [], { cancel })), reading }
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
