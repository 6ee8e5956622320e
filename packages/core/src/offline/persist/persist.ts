import { isObserved } from '../../client/cache/observers.ts'
import { clientStateOf } from '../../client/client-state.ts'
import type { Plugin } from '../../client/client.ts'
import type { EpochEnd } from '../../epoch/epoch.ts'
import { onReported } from '../../platform/app-state.ts'
import { listen } from '../../platform/listen.ts'
import { isPageHidden } from '../../platform/page.ts'
import { hasPredicate, signaturesOutdatedBy, toSelection } from '../internal/selection.ts'
import { createWarn } from '../internal/warn.ts'
import { watchData } from '../internal/watch-data.ts'
import { tellWorkerOfReset } from '../internal/worker-reset.ts'
import { toSettings, type PersistOptions } from './options.ts'
import { Persister } from './persister.ts'
import { PREFIX, prefixOf } from './records/record.ts'
import { createRestoreEntry, reconcileHydrated } from './restore-entry.ts'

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
    const restoreEntry = createRestoreEntry(clientState, persister, settings.timeout, warn)

    clientState.extensions.push({
      onObserve: (entry) => void restoreEntry(entry),
      beforeFetch: restoreEntry,
      onBulk(action, matcher, entries, filter) {
        const selection = toSelection(matcher, entries, filter)
        if (action === 'remove') {
          // Records with known signatures are deleted now. A sweep has to find the others.
          const known = selection.signatures ?? entries.map((entry) => entry.signature)
          for (const signature of known) persister.deleteRecord(signature)
        } else if (selection.signatures) {
          persister.invalidateRecords(selection.signatures)
        }
        if (hasPredicate(filter)) persister.applyBulkAction(action, matcher)
        else if (!selection.signatures) persister.applyBulkAction(action, matcher, selection)
      },
      makeRoom(key, retry, cause) {
        warn(cause)
        return persister.records.evictor.makeRoom(key, retry)
      },
    })
    watchData(clientState, (entry, origin) => {
      if (origin === 'hydration') void reconcileHydrated(clientState, persister, entry, warn)
      else if (origin !== 'storage') persister.saveEntry(entry)
    })
    client.on((event) => {
      // Once a write has been sent, the server may have newer data than the stored record.
      if (event.type === 'write')
        persister.invalidateRecords(signaturesOutdatedBy(clientState, event))
    })

    // A hidden page on a phone may be ended with no further event.
    const stops = [
      listen(globalThis.window ?? globalThis, 'pagehide', () => persister.onPageHide()),
      listen(
        globalThis.document,
        'visibilitychange',
        () => isPageHidden() && persister.flushWrites(),
      ),
      onReported('hide', () => persister.flushWrites()),
    ]
    clientState.epoch.onEnd((end) => {
      if (end.cause === 'dispose') {
        for (const stop of stops) stop()
        return persister.dispose()
      }
      if (end.cause === 'reset') end.waitUntil(wipe(persister, end))
      if (clientState.epoch.scope === end.ended.scope) return
      // A disabled query never fetches, so nothing else would restore it in the new scope.
      for (const entry of clientState.entries.values())
        if (isObserved(entry)) void restoreEntry(entry)
    })
  }
}

function wipe(persister: Persister, { ended, relayedAt }: EpochEnd): Promise<void> {
  // The tab that called `reset` has wiped the other scopes, where the next user may have data by
  // now.
  if (relayedAt !== undefined) return persister.wipe(prefixOf(ended.scope))
  void tellWorkerOfReset()
  // A user may have had several scopes, such as one for each language.
  return persister.wipe(PREFIX)
}
