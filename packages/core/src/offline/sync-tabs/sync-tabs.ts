import { assertOption } from '../../checks/assert-option.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { clientStateOf } from '../../client/client-state.ts'
import type { Plugin } from '../../client/client.ts'
import { shortDigest } from '../../data/digest.ts'
import type { StreamExtension } from '../../stream/connection/relay.ts'
import { webLocks } from '../internal/locks.ts'
import { createWarn } from '../internal/warn.ts'
import { Peers } from './channel/peers.ts'
import { RecentRemovals } from './channel/recent-removals.ts'
import { TabChannel } from './channel/tab-channel.ts'
import { askPeers } from './queries/ask-peers.ts'
import { shareCommands } from './queries/share-commands.ts'
import { DataSharing } from './queries/share-data.ts'
import { sharePolls } from './queries/share-polls.ts'
import { SharedStream } from './streams/shared-stream.ts'
import type { Tab } from './tab.ts'

export interface SyncTabsOptions {
  /**
   * Only clients with the same name hear each other.
   * @default the client's `baseUrl`
   */
  name?: string | undefined
}

/**
 * Shares data, invalidations and logout between tabs, and lets one of them poll and hold each GET
 * stream for all.
 *
 * @example
 * const client = createClient({ baseUrl: '/api', plugins: [syncTabs()] })
 */
export function syncTabs(options: SyncTabsOptions = {}): Plugin {
  assertFactoryOptions(options, 'syncTabs', ['name'])
  const { name } = options
  assertOption(name === undefined || typeof name === 'string', 'name', 'a string')

  return (client) => {
    if (typeof BroadcastChannel === 'undefined') return undefined
    const clientState = clientStateOf(client)
    let channel: TabChannel
    try {
      // Signatures are relative to `baseUrl`, so clients of two APIs must not share a channel.
      channel = new TabChannel(clientState, name ?? nameOf(clientState.defaults.baseUrl))
    } catch (thrown) {
      queueMicrotask(() => createWarn(clientState, 'syncTabs() has no channel')(thrown))
      return undefined
    }
    const lifetime = new AbortController()
    const { signal } = lifetime
    const peers = new Peers(channel, signal)
    const tab: Tab = {
      clientState,
      channel,
      peers,
      signal,
      removals: new RecentRemovals(channel),
      relayDepth: 0,
    }

    const data = new DataSharing(tab)
    askPeers(tab, data)
    shareCommands(tab, data)
    sharePolls(tab)
    const streams: StreamExtension = {
      // A source is never relayed: its values may not survive a copy, and a socket also sends.
      relayStream: (stream) =>
        'fetcher' in stream.request ? undefined : new SharedStream(tab, stream).updates(),
    }
    if (webLocks()) clientState.extensions.push(streams)
    return {
      onDispose() {
        data.flush()
        lifetime.abort()
        channel.close()
      },
    }
  }
}

/** A digest, because a `baseUrl` may hold a password or a token. */
function nameOf(baseUrl: string | URL | undefined): string {
  return shortDigest(String(baseUrl ?? '').replace(/\/$/, ''))
}
