import { UNIDENTIFIED } from '../client/events.ts'
import type { Store } from '../client/store.ts'
import { isRequestError, messageOf, RequestError } from '../request/request-error.ts'
import type { Identity } from '../request/signature.ts'

export type Warn = (cause: unknown, subject?: Identity) => void

/** Reports failures that cost no query anything. `what` begins each message. */
export function createWarn(store: Store, what: string): Warn {
  return (cause, subject = UNIDENTIFIED) => {
    const kind = isRequestError(cause) ? cause.kind : 'thrown'
    const error = new RequestError(kind, `${what} (${messageOf(cause)})`, { cause })
    store.events.emit(subject, { type: 'warning', error })
  }
}
