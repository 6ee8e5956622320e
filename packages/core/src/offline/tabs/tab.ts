import type { ClientState } from '../../client/client-state.ts'
import type { Link } from './link.ts'
import type { Peers } from './peers.ts'
import type { Removals } from './removals.ts'

/** What the parts of `syncTabs` have in common. */
export interface Tab {
  readonly clientState: ClientState
  readonly link: Link
  readonly peers: Peers
  readonly removals: Removals
  /** Aborted when the client is disposed of. */
  readonly signal: AbortSignal
  /**
   * Above 0 while handles read events that came through another tab. What their `onEvent` does to
   * the cache stays here: each tab does the same, and a slower one's result would undo later events.
   */
  relaying: number
}
