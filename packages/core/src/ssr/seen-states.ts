// A router's cache, or a page's own script, can give a client the last user's state again.

import type { ClientState } from '../client/client-state.ts'
import type { DehydratedState } from './dehydrated-state.ts'

/** For each client, the fingerprint of every state that it has seen, and that user's logout signal. */
const seenByStore = /* @__PURE__ */ new WeakMap<ClientState, Map<string, AbortSignal>>()

/** Notes that a client has seen a state, and tells whether it first did so before a reset. */
export function isFromBeforeReset(clientState: ClientState, state: DehydratedState): boolean {
  const seen = seenByStore.get(clientState) ?? new Map<string, AbortSignal>()
  const name = fingerprint(state)
  const logout = seen.get(name) ?? clientState.epoch.logout
  seenByStore.set(clientState, seen.set(name, logout))
  return logout !== clientState.epoch.logout
}

/** The same for a copy of the state. The time alone may be shared by two users' states. */
function fingerprint({ scope, dehydratedAt, entries, pending = [] }: DehydratedState): string {
  let hash = 0
  const texts = entries.map(({ signature, data }) => signature + toText(data))
  for (const text of texts.concat(pending.map(({ signature }) => signature))) {
    for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0
  }
  return `${scope} ${dehydratedAt} ${hash}`
}

function toText(data: unknown): string {
  try {
    return JSON.stringify(data)
  } catch {
    // It holds a cycle or a big integer, so the state is known by the rest.
    return ''
  }
}
