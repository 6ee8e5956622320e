import type { Entry } from '../../client/cache/entry.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { SnapshotSource } from '../../client/extension.ts'

/** What changed an entry's data: a fetch, an edit such as `setData`, or a restored snapshot. */
type DataOrigin = 'fetch' | 'set' | SnapshotSource

/** Calls back whenever an entry's confirmed data changes. `initialData` does not count. */
export function watchData(
  clientState: ClientState,
  callback: (entry: Entry, origin: DataOrigin) => void,
): void {
  const restored = new WeakMap<Entry, SnapshotSource>()
  clientState.extensions.push({ onRestore: (entry, source) => restored.set(entry, source) })
  clientState.events.on(({ type, signature }) => {
    const entry = (type === 'success' || type === 'set') && clientState.entries.get(signature)
    if (!entry) return
    const origin = type === 'set' ? (restored.get(entry) ?? 'set') : 'fetch'
    // A restore explains one event only: a listener may go on to set the same entry.
    restored.delete(entry)
    callback(entry, origin)
  })
}
