import { UNIDENTIFIED } from '../client/events.ts'
import type { Store } from '../client/store.ts'
import { isRequestError, messageOf, RequestError } from '../request/request-error.ts'
import type { Identity } from '../request/signature.ts'

export type Warn = (cause: unknown, subject?: Identity) => void

/** Reports a failure that costs no request anything. */
export function warn(store: Store, error: RequestError, subject = UNIDENTIFIED): void {
  store.events.emit(subject, { type: 'warning', error })
}

/** Like `warn`, for whatever was thrown. `what` begins each message. */
export function createWarn(store: Store, what: string): Warn {
  return (cause, subject) => {
    const kind = isRequestError(cause) ? cause.kind : 'thrown'
    warn(store, new RequestError(kind, `${what} (${messageOf(cause)})`, { cause }), subject)
  }
}
