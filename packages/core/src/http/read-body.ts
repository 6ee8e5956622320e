import { createError, isRequestError, type RequestError } from '../errors/request-error.ts'
import type { Attempt } from '../retry/attempt.ts'
import { networkError, notAResponse } from './fetch-error.ts'
import { reportTo } from './progress.ts'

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
  const reader = readerOf(response, attempt)
  const report = attempt.onDownloadProgress && reportTo(attempt.onDownloadProgress, attempt)
  const total = report && decodedLengthOf(response)
  let size = 0
  if (reader) report?.(size, total)
  return async () => {
    const cancelTimer = attempt.abortAfter(gap, 'the body')
    let chunk: Uint8Array<ArrayBuffer> | undefined
    try {
      chunk = (await reader?.read())?.value
    } catch (thrown) {
      throw attempt.error ?? (isRequestError(thrown) ? thrown : networkError(attempt.label, thrown))
    } finally {
      cancelTimer()
    }
    // A cancelled read looks like a clean end.
    if (attempt.error) throw attempt.error
    size += chunk?.length ?? 0
    if (size > maxBytes) attempt.abort(limitError(attempt.label, response, maxBytes))
    report?.(size, chunk ? total : size)
    if (attempt.error) throw attempt.error
    return chunk
  }
}

/** Chunks arrive decompressed, and `Content-Length` counts them before that. */
function decodedLengthOf({ headers }: Response): number | undefined {
  const encoding = headers.get('content-encoding') ?? 'identity'
  return (encoding === 'identity' && Number(headers.get('content-length'))) || undefined
}

export function limitError(
  label: string | undefined,
  response: Response,
  maxBytes: number,
): RequestError {
  const reason = `the response is over the limit of ${maxBytes} bytes`
  return createError(label, 'limit', reason, detailsOf(response))
}

interface Reader {
  read(): Promise<{ value?: Uint8Array<ArrayBuffer> | undefined }>
  cancel?(): Promise<void>
}

/** A reader whose pending read ends when the attempt is aborted. */
function readerOf(response: Response, attempt: Attempt): Reader | undefined {
  const { body } = response
  if (body === null) return undefined
  if (!body?.getReader && !response.arrayBuffer) throw notAResponse(attempt.label)
  let reads = 0
  const reader: Reader = body?.getReader?.() ?? {
    // A `fetch` with no web streams, such as React Native's, gives the body in one piece.
    read: async () => (reads++ ? {} : { value: new Uint8Array(await response.arrayBuffer()) }),
  }
  attempt.onAbort(() => cancel(reader))
  // Cancelling ends the pending read of a standard reader, but maybe not that of a stand-in.
  return 'closed' in reader ? reader : { read: () => attempt.wait(reader.read()) }
}

export async function readBytes(
  response: Response,
  attempt: Attempt,
  limits: BodyLimits,
): Promise<Uint8Array<ArrayBuffer>> {
  const next = readChunks(response, attempt, limits)
  const chunks: Uint8Array[] = []
  for (let chunk; (chunk = await next());) chunks.push(chunk)
  // Decoders only read it, and `decode` copies bytes that it hands out.
  return chunks.length === 1 ? (chunks[0] as Uint8Array<ArrayBuffer>) : concatBytes(chunks)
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
  if (response?.body && !response.body.locked) cancel(response.body)
}

/** A body that has already failed rejects with that failure again. A mock may lack the method. */
function cancel(source: Pick<Reader, 'cancel'>): void {
  Promise.resolve(source.cancel?.()).catch(() => {})
}
