import { contentTypeOf } from '../../http/response/decode.ts'
import { mayHaveBody } from '../../http/response/with-body.ts'

const STREAM_TYPE =
  /^text\/event-stream|^multipart\/x-mixed-replace|^[^;]*(nd-?json|jsonl|json-seq|stream\+json)/i

/**
 * A position in a body that several readers share. Each chunk is read from the network once, and
 * stays in memory only while some reader holds a cursor before it.
 */
export type BodyCursor = () => Promise<{ chunk: Uint8Array | undefined; rest: BodyCursor }>

/** `read` gives the next chunk, or `undefined` at the end. */
export function createCursor(read: () => Promise<Uint8Array | undefined>): BodyCursor {
  let step: ReturnType<BodyCursor> | undefined
  return () => (step ??= read().then((chunk) => ({ chunk, rest: createCursor(read) })))
}

/** Buffers up to about `maxBytes` of a body. Resolves to its size if that was the whole body. */
export async function readAhead(cursor: BodyCursor, maxBytes: number): Promise<number | undefined> {
  try {
    for (let size = 0; size <= maxBytes;) {
      const { chunk, rest } = await cursor()
      if (!chunk) return size
      size += chunk.length
      cursor = rest
    }
  } catch {
    // Each reader gets the error when it reaches that position.
  }
  return undefined
}

/** One caller's body, from `cursor` on. It fails once one of the caller's `signals` has aborted. */
export function toBody(
  cursor: BodyCursor,
  signals: readonly AbortSignal[],
  hooks: Pick<UnderlyingDefaultSource, 'start' | 'cancel'>,
): ReadableStream<Uint8Array> {
  const source: UnderlyingDefaultSource<Uint8Array> = {
    ...hooks,
    async pull(controller) {
      for (const signal of signals) if (signal.aborted) throw signal.reason
      const { chunk, rest } = await cursor()
      cursor = rest
      // A copy, since a caller may change or transfer what it is given.
      if (chunk) controller.enqueue(new Uint8Array(chunk))
      else controller.close()
    },
  }
  return new ReadableStream(source, { highWaterMark: 0 })
}

/** The reader of a body that can be handed on in chunks. */
export function readerOf(response: Response): ReadableStreamDefaultReader<Uint8Array> | undefined {
  // A `fetch` with no web streams, such as React Native's, has no reader to give.
  return mayHaveBody(response) ? response.body?.getReader?.() : undefined
}

/** Whether a response says that it is a stream of events, which may never end. */
export function isEventStream(response: Pick<Response, 'headers'>): boolean {
  return STREAM_TYPE.test(contentTypeOf(response))
}
