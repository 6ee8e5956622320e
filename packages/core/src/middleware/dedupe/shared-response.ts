import { onAnyAbort } from '../interception/abort.ts'
import { createCursor, readerOf, toBody, type BodyCursor } from '../interception/body-chunks.ts'
import { copyResponse } from '../interception/copy-response.ts'

/** A response that any number of callers can each take a copy of. */
export interface SharedResponse {
  /** Has the status and headers. Its body belongs to `start`, if there is one. */
  readonly model: Response
  readonly start: BodyCursor | undefined
  /** Resolves when the body has ended or failed. */
  readonly ended: Promise<unknown> | undefined
  /** It was fetched with a credential that others may not have, so it is its first caller's alone. */
  readonly isPrivate: boolean
  /** The request that it answered. */
  readonly sent: Request | undefined
}

/** `signal` closes the body. */
export function toShared(
  model: Response,
  signal: AbortSignal,
  source: Pick<SharedResponse, 'isPrivate' | 'sent'>,
): SharedResponse {
  const reader = readerOf(model)
  if (!reader) return { model, start: undefined, ended: undefined, ...source }
  onAnyAbort([signal], () => void reader.cancel().catch(() => {}))
  const start = createCursor(async () => (await reader.read()).value)
  return { model, start, ended: reader.closed.catch(() => {}), ...source }
}

interface Caller {
  readonly signals: readonly AbortSignal[]
  /** Whether this caller's request is the one that was sent. */
  readonly isLeader: boolean
  /** Called when it gives up before the end of the body. */
  readonly leave: () => void
}

/** One caller's own response. */
export function copyFor({ model, start, ended }: SharedResponse, caller: Caller): Response {
  const headers = new Headers(model.headers)
  // Outside browsers it shows, and would put two visitors in one session.
  if (!caller.isLeader) headers.delete('set-cookie')
  if (start) return copyResponse(model, bodyFor(start, ended, caller), headers)
  // An opaque response cannot be constructed, nor a body that is not a web stream handed on.
  return model.body === null && model.status ? copyResponse(model, null, headers) : model.clone()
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
