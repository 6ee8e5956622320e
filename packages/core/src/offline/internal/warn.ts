import { UNIDENTIFIED } from '../../client/events.ts'
import type { ClientState } from '../../client/client-state.ts'
import { isRequestError, messageOf, RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'

export type Warn = (cause: unknown, subject?: Identity) => void

/** Reports a failure that costs no request anything. */
export function warn(clientState: ClientState, error: RequestError, subject = UNIDENTIFIED): void {
  clientState.events.emit(subject, { type: 'warning', error })
}

/** Like `warn`, for whatever was thrown. `what` begins each message. */
export function createWarn(clientState: ClientState, what: string): Warn {
  return (cause, subject) => {
    const kind = isRequestError(cause) ? cause.kind : 'thrown'
    warn(clientState, new RequestError(kind, `${what} (${messageOf(cause)})`, { cause }), subject)
  }
}
