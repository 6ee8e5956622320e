import type { ClientState } from '../../client/client-state.ts'
import type { Peers } from './channel/peers.ts'
import type { RecentRemovals } from './channel/recent-removals.ts'
import type { TabChannel } from './channel/tab-channel.ts'

/** The state that the parts of `syncTabs` share for one client. */
export interface Tab {
  readonly clientState: ClientState
  readonly channel: TabChannel
  readonly peers: Peers
  readonly removals: RecentRemovals
  /** Aborted when the client is disposed of. */
  readonly signal: AbortSignal
  /**
   * Above 0 while handles read stream events that another tab relayed. Changes that their `onEvent`
   * makes to the cache are not broadcast: every tab makes the same ones, and those of a slower tab
   * would undo later events.
   */
  relayDepth: number
}
