import { contentTypeOf } from '../../http/decode.ts'
import { mayHaveBody } from '../../http/with-body.ts'

const STREAM_TYPE =
  /^text\/event-stream|^multipart\/x-mixed-replace|^[^;]*(nd-?json|jsonl|json-seq|stream\+json)/i

/**
 * A place in a body. Each chunk is read once, however many ask for it, and is kept only as long as
 * someone holds a place before it.
 */
export type BodyCursor = () => Promise<{ chunk: Uint8Array | undefined; rest: BodyCursor }>

/** `read` gives the next chunk, or `undefined` at the end. */
export function createCursor(read: () => Promise<Uint8Array | undefined>): BodyCursor {
  let step: ReturnType<BodyCursor> | undefined
  return () => (step ??= read().then((chunk) => ({ chunk, rest: createCursor(read) })))
}

/** Reads up to about `maxBytes` before anyone asks. Gives the size, if that was the whole body. */
export async function readAhead(cursor: BodyCursor, maxBytes: number): Promise<number | undefined> {
  try {
    for (let size = 0; size <= maxBytes;) {
      const { chunk, rest } = await cursor()
      if (!chunk) return size
      size += chunk.length
      cursor = rest
    }
  } catch {
    // Whoever reads as far as the failure is given it.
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
