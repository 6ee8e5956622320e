import { onAnyAbort } from '../interception/abort.ts'
import { createCursor, readerOf, toBody, type BodyCursor } from '../interception/body-chunks.ts'
import { copyResponse } from '../interception/copy-response.ts'

/** A response that any number of callers can each take a copy of. */
export interface SharedResponse {
  /** The source of the status and headers. If there is a `start`, the body is read through that. */
  readonly original: Response
  /** The beginning of the body, unless the response has no web stream. */
  readonly start: BodyCursor | undefined
  /** Resolves when the body has ended or failed. */
  readonly ended: Promise<unknown> | undefined
  /** Whether it was fetched with a credential that others may lack, so only the leader gets it. */
  readonly isPrivate: boolean
  /** The request as it was sent. */
  readonly sent: Request | undefined
}

/** Aborting `signal` cancels the body for all callers. */
export function toSharedResponse(
  original: Response,
  signal: AbortSignal,
  source: Pick<SharedResponse, 'isPrivate' | 'sent'>,
): SharedResponse {
  const reader = readerOf(original)
  if (!reader) return { original, start: undefined, ended: undefined, ...source }
  onAnyAbort([signal], () => void reader.cancel().catch(() => {}))
  const start = createCursor(async () => (await reader.read()).value)
  return { original, start, ended: reader.closed.catch(() => {}), ...source }
}

interface Caller {
  readonly signals: readonly AbortSignal[]
  /** Whether this caller's request is the one that was sent. */
  readonly isLeader: boolean
  /** Called when the caller gives up before the end of the body. */
  readonly leave: () => void
}

/** One caller's own response. */
export function copyFor({ original, start, ended }: SharedResponse, caller: Caller): Response {
  const headers = new Headers(original.headers)
  // Outside browsers this header is visible, and sharing it would put two visitors in one session.
  if (!caller.isLeader) headers.delete('set-cookie')
  if (start) return copyResponse(original, bodyFor(start, ended, caller), headers)
  // An opaque response cannot be constructed, and only a web stream can be passed on as a body.
  return original.body === null && original.status
    ? copyResponse(original, null, headers)
    : original.clone()
}

function bodyFor(
  cursor: BodyCursor,
  ended: SharedResponse['ended'],
  { signals, leave }: Caller,
): ReadableStream<Uint8Array> {
  let stopListening: (() => void) | undefined
  return toBody(cursor, signals, {
    start(controller) {
      stopListening = onAnyAbort(signals, (reason) => {
        controller.error(reason)
        leave()
      })
      // A body that is never read must not leave a listener on a long-lived signal.
      void ended?.then(stopListening)
    },
    cancel() {
      stopListening?.()
      leave()
    },
  })
}
