// A router's cache, or a page's own script, can give a client the last user's state again.

import type { ClientState } from '../client/client-state.ts'
import { perOwner } from '../platform/per-owner.ts'
import type { DehydratedState } from './dehydrated-state.ts'

/**
 * By the fingerprint of each state that a client has seen: the logout signal of the user at that
 * time.
 */
const seenStatesOf = /* @__PURE__ */ perOwner(
  (_clientState: ClientState) => new Map<string, AbortSignal>(),
)

/** Notes that a client has seen a state, and tells whether it first did so before a reset. */
export function isFromBeforeReset(clientState: ClientState, state: DehydratedState): boolean {
  const seen = seenStatesOf(clientState)
  const name = fingerprint(state)
  const logout = seen.get(name) ?? clientState.epoch.logout
  seen.set(name, logout)
  return logout !== clientState.epoch.logout
}

/**
 * Text that a state shares with its copies. It hashes the data, since two users' states may have
 * one time.
 */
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
    // The data has a cycle or a big integer, so it is left out of the fingerprint.
    return ''
  }
}
