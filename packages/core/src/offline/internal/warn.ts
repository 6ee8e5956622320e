import type { ClientState } from '../../client/client-state.ts'
import { UNIDENTIFIED } from '../../client/events.ts'
import { isRequestError, messageOf, RequestError } from '../../errors/request-error.ts'
import type { Identity } from '../../options/identity.ts'

export type Warn = (cause: unknown, subject?: Identity) => void

/** Emits a `warning` event, for a failure that makes no request fail. */
export function warn(clientState: ClientState, error: RequestError, subject = UNIDENTIFIED): void {
  clientState.events.emit(subject, { type: 'warning', error })
}

/** Makes a function that warns of anything thrown. `what` begins each message. */
export function createWarn(clientState: ClientState, what: string): Warn {
  return (cause, subject) => {
    const kind = isRequestError(cause) ? cause.kind : 'thrown'
    warn(clientState, new RequestError(kind, `${what} (${messageOf(cause)})`, { cause }), subject)
  }
}
