import type { ClientState } from '../../client/client-state.ts'
import type { TabChannel } from './channel/tab-channel.ts'
import type { Peers } from './channel/peers.ts'
import type { RecentRemovals } from './channel/recent-removals.ts'

/** What the parts of `syncTabs` have in common. */
export interface Tab {
  readonly clientState: ClientState
  readonly channel: TabChannel
  readonly peers: Peers
  readonly removals: RecentRemovals
  /** Aborted when the client is disposed of. */
  readonly signal: AbortSignal
  /**
   * Above 0 while handles read events that came through another tab. What their `onEvent` does to
   * the cache stays here: each tab does the same, and a slower one's result would undo later events.
   */
  relayDepth: number
}
