import { RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import type { ClientState } from './client-state.ts'

/** Reports a call that is valid but probably not what was meant. */
export function warnOfMisuse(clientState: ClientState, identity: Identity, message: string): void {
  console.warn(`Tidewell: ${message}`)
  clientState.events.emit(identity, { type: 'warning', error: new RequestError('usage', message) })
}
