import type { Plugin } from '../../client/client.ts'
import { clientStateOf } from '../../client/client-state.ts'
import { shortDigest } from '../../data/digest.ts'
import { assertOption } from '../../checks/assert-option.ts'
import type { StreamExtension } from '../../stream/relay.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { webLocks } from '../locks.ts'
import { createWarn } from '../warn.ts'
import { askPeers } from './ask-peers.ts'
import { Link } from './link.ts'
import { Peers } from './peers.ts'
import { Removals } from './removals.ts'
import { shareCommands } from './share-commands.ts'
import { DataSharing } from './share-data.ts'
import { sharePolls } from './share-polls.ts'
import { SharedStream } from './shared-stream.ts'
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
    let link: Link
    try {
      // Signatures are relative to the base, so clients of two APIs would mix their data up.
      link = new Link(clientState, name ?? nameOf(clientState.defaults.baseUrl))
    } catch (thrown) {
      queueMicrotask(() => createWarn(clientState, 'syncTabs() has no channel')(thrown))
      return undefined
    }
    const lifetime = new AbortController()
    const { signal } = lifetime
    const peers = new Peers(link, signal)
    const tab: Tab = { clientState, link, peers, signal, removals: new Removals(link), relaying: 0 }

    const data = new DataSharing(tab)
    askPeers(tab, data)
    shareCommands(tab, data)
    sharePolls(tab)
    const streams: StreamExtension = { relayStream: (stream) => new SharedStream(tab, stream) }
    if (webLocks()) clientState.extensions.push(streams)
    return {
      onDispose() {
        data.flush()
        lifetime.abort()
        link.close()
      },
    }
  }
}

/** A base may hold a password or a token, which has no place in the name of a channel. */
function nameOf(baseUrl: string | URL | undefined): string {
  return shortDigest(String(baseUrl ?? '').replace(/\/$/, ''))
}
