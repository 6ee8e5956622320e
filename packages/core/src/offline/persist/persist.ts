import type { Plugin } from '../../client/client.ts'
import { isPageHidden } from '../../platform/page.ts'
import { clientStateOf } from '../../client/client-state.ts'
import { onReported } from '../../platform/app-state.ts'
import type { EpochEnd } from '../../epoch/epoch.ts'
import { listen } from '../../platform/listen.ts'
import { watchData } from '../arrivals.ts'
import { hasPredicate, outdatedBy, toSelection } from '../selection.ts'
import { createWarn } from '../warn.ts'
import { tellWorkerOfReset } from '../worker-reset.ts'
import { toSettings, type PersistOptions } from './options.ts'
import { Persister } from './persister.ts'
import { createRecall, reconcile } from './recall.ts'
import { PREFIX, prefixOf } from './record.ts'
import { recordsOn } from './records.ts'

/**
 * Keeps a client's confirmed data in storage, and restores each entry when it is first wanted.
 *
 * @example
 * const client = createClient({ plugins: [persist({ storage: indexedDbStorage(), maxAge: '7d' })] })
 */
export function persist(options: PersistOptions): Plugin {
  const settings = toSettings(options)
  return (client) => {
    const clientState = clientStateOf(client)
    const warn = createWarn(clientState, 'persist() could not use its storage')
    const persister = new Persister(clientState, settings, warn)
    const recall = createRecall(clientState, persister, settings.timeout, warn)

    clientState.extensions.push({
      onObserve: (entry) => void recall(entry),
      beforeFetch: recall,
      onBulk(action, matcher, entries, filter) {
        const selection = toSelection(matcher, entries, filter)
        if (action === 'remove') {
          // These go at once. The others have to be looked for first.
          const known = selection.signatures ?? entries.map((entry) => entry.signature)
          for (const signature of known) persister.forget(signature)
        } else if (selection.signatures) {
          persister.outdate(selection.signatures)
        }
        if (hasPredicate(filter)) persister.apply(action, matcher)
        else if (!selection.signatures) persister.apply(action, matcher, selection)
      },
      makeRoom(key, retry, cause) {
        warn(cause)
        return recordsOn(settings.storage).evictor.makeRoom(key, retry)
      },
    })
    watchData(clientState, (entry, origin) => {
      if (origin === 'hydration') void reconcile(clientState, persister, entry, warn)
      else if (origin !== 'storage') persister.save(entry)
    })
    client.on((event) => {
      // From the moment that a write leaves, the server may have something newer than the record.
      if (event.type === 'write') persister.outdate(outdatedBy(clientState, event))
    })

    // A hidden page on a phone may be ended with no further event.
    const stops = [
      listen(globalThis.window ?? globalThis, 'pagehide', () => persister.handOver()),
      listen(globalThis.document, 'visibilitychange', () => isPageHidden() && persister.flush()),
      onReported('hide', () => persister.flush()),
    ]
    clientState.epoch.onEnd((end) => {
      if (end.cause === 'dispose') {
        for (const stop of stops) stop()
        return persister.dispose()
      }
      if (end.cause === 'reset') end.waitUntil(wipe(persister, end))
      if (clientState.epoch.scope === end.ended.scope) return
      // A disabled query makes no request that would ask.
      for (const entry of clientState.entries.values()) if (entry.observers.size) void recall(entry)
    })
  }
}

function wipe(persister: Persister, { ended, relayedAt }: EpochEnd): Promise<void> {
  // The tab that began it has wiped the rest, and the next session may be storing by now.
  if (relayedAt !== undefined) return persister.wipe(prefixOf(ended.scope))
  tellWorkerOfReset()
  // A user may have had several scopes, such as one for each language.
  return persister.wipe(PREFIX)
}
