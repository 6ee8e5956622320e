import { failure, isRequestError } from '../request/request-error.ts'
import type { Attempt } from './attempt.ts'
import { networkError } from './fetch-error.ts'

export interface BodyLimits {
  /** The longest wait for the next chunk, in milliseconds. */
  gap: number
  maxBytes: number
}

export const NO_LIMITS: BodyLimits = { gap: Infinity, maxBytes: Infinity }

/**
 * Returns a function that gives a body's next chunk, or `undefined` at its end. Breaking a limit
 * aborts the attempt, and an abort closes the connection.
 */
export function readChunks(
  response: Response,
  attempt: Attempt,
  { gap, maxBytes }: BodyLimits,
): () => Promise<Uint8Array<ArrayBuffer> | undefined> {
  const reader = readerOf(response)
  // Cancelling a body that has already failed rejects with that failure again.
  attempt.onAbort(() => void reader?.cancel?.().catch(() => {}))
  let size = 0
  return async () => {
    const chunk = await attempt.wait(reader?.read(), gap, 'the body').catch((thrown: unknown) => {
      throw isRequestError(thrown) ? thrown : networkError(attempt.label, thrown)
    })
    size += chunk?.value?.length ?? 0
    if (size <= maxBytes) return chunk?.value
    const reason = `the response is over the limit of ${maxBytes} bytes`
    const error = failure(attempt.label, 'limit', reason, detailsOf(response))
    attempt.abort(error)
    throw error
  }
}

interface Reader {
  read(): Promise<{ value?: Uint8Array<ArrayBuffer> | undefined }>
  cancel?(): Promise<void>
}

function readerOf(response: Response): Reader | undefined {
  const { body } = response
  if (body === null || body?.getReader) return body?.getReader()
  // A `fetch` with no web streams, such as React Native's, gives the body in one piece.
  let reads = 0
  return {
    read: async () => (reads++ ? {} : { value: new Uint8Array(await response.arrayBuffer()) }),
  }
}

export async function readBytes(
  response: Response,
  attempt: Attempt,
  limits: BodyLimits,
): Promise<Uint8Array<ArrayBuffer>> {
  const next = readChunks(response, attempt, limits)
  const chunks: Uint8Array[] = []
  for (let chunk = await next(); chunk; chunk = await next()) chunks.push(chunk)
  return concatBytes(chunks)
}

export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** What an error keeps of a response. */
export function detailsOf({ status, headers }: Response): { status: number; headers: Headers } {
  return { status, headers }
}

/** Closes a body that is not going to be read. */
export function discardBody(response: Response | undefined): void {
  if (!response?.body?.locked) response?.body?.cancel().catch(() => {})
}
