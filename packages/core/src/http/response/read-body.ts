import {
  createError,
  isRequestError,
  type ErrorDetails,
  type RequestError,
} from '../../errors/request-error.ts'
import { doNothing } from '../../platform/timer.ts'
import type { Attempt } from '../../retry/attempt.ts'
import { createProgressReporter, type ProgressListener } from '../progress/report-progress.ts'
import { networkError, notAResponseError } from '../sending/fetch-errors.ts'
import type { BodyLimits } from './limits.ts'

/**
 * Returns a function that gives a body's next chunk, or `undefined` at its end. Breaking a limit
 * aborts the attempt, and an abort closes the connection.
 */
export function readChunks(
  response: Response,
  attempt: Attempt,
  { chunkTimeout, maxBytes }: BodyLimits,
  onProgress?: ProgressListener,
): () => Promise<Uint8Array<ArrayBuffer> | undefined> {
  const { body } = response
  const isEmpty = body === null
  if (!isEmpty && !body?.getReader && !response.arrayBuffer) throw notAResponseError(attempt.label)
  let reads = 0
  const reader: Reader = body?.getReader?.() ?? {
    // A `fetch` with no web streams, such as React Native's, gives the body in one piece.
    read: async () =>
      isEmpty || reads++ ? {} : { value: new Uint8Array(await response.arrayBuffer()) },
  }
  attempt.onAbort(() => cancel(reader))
  const report = onProgress && createProgressReporter(onProgress, attempt)
  // `Content-Length` counts compressed bytes, and chunks arrive decompressed.
  const isPlain = report && (response.headers.get('content-encoding') ?? 'identity') === 'identity'
  const total = (isPlain && Number(response.headers.get('content-length'))) || undefined
  let size = 0
  if (!isEmpty) report?.(size, total)
  return async () => {
    let chunk: Uint8Array<ArrayBuffer> | undefined
    try {
      // A chunk that has already arrived is there a microtask later, and needs no timer.
      let result: ReadResult | undefined
      const reading = Promise.resolve(reader.read())
      reading.then((arrived) => (result = arrived), doNothing)
      await Promise.resolve()
      chunk = (result ?? (await attempt.wait(reading, chunkTimeout, 'the body')))?.value
    } catch (thrown) {
      throw attempt.error ?? (isRequestError(thrown) ? thrown : networkError(attempt.label, thrown))
    }
    size += chunk?.length ?? 0
    if (size > maxBytes) attempt.abort(limitError(attempt.label, response, maxBytes))
    report?.(size, chunk ? total : size)
    // A cancelled read looks like a clean end.
    if (attempt.error) throw attempt.error
    return chunk
  }
}

export function limitError(
  label: string | undefined,
  response: Response,
  maxBytes: number,
): RequestError {
  const reason = `the response is over the limit of ${maxBytes} bytes`
  return createError(label, 'limit', reason, detailsOf(response))
}

interface ReadResult {
  value?: Uint8Array<ArrayBuffer> | undefined
}

interface Reader {
  read(): Promise<ReadResult>
  cancel?(): Promise<void>
}

/** Reads a whole body. The result may share memory with the platform, so it must not be changed. */
export async function readBytes(
  response: Response,
  attempt: Attempt,
  limits: BodyLimits,
  onProgress?: ProgressListener,
): Promise<Uint8Array<ArrayBuffer>> {
  const next = readChunks(response, attempt, limits, onProgress)
  const chunks: Uint8Array[] = []
  for (let chunk; (chunk = await next());) chunks.push(chunk)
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

/** The fields of a response that an error keeps. */
export function detailsOf({ status, headers }: Response, body?: unknown): ErrorDetails {
  return { status, headers, body }
}

/** Closes a body that is not going to be read. */
export function discardBody(response: Response | undefined): void {
  if (response?.body && !response.body.locked) cancel(response.body)
}

/**
 * Cancels a body or its reader. A body that has failed rejects again, and a mock may have no
 * `cancel`.
 */
function cancel(source: Pick<Reader, 'cancel'>): void {
  Promise.resolve(source.cancel?.()).catch(doNothing)
}
