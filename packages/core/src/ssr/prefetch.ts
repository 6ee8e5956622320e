import { clientStateOf } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { retainedEntriesOf } from '../client/fetching/suspense-retention.ts'
import type { Draft, ReadServerEntry } from '../handle/model.ts'

/**
 * Starts to load what a server's render of a draft would lack. Cached data is not fetched again, so
 * that every part of a page shows the same. It skips the signatures in `tried`, and adds those it
 * loads.
 */
export function prefetch(
  client: Client,
  draft: Draft<unknown>,
  readServerEntry: ReadServerEntry,
  tried: Set<string>,
): Promise<void>[] {
  const retained = retainedEntriesOf(clientStateOf(client))
  const loads: Promise<void>[] = []
  draft.readServerState?.((resolved, isActive) => {
    const entry = readServerEntry(resolved, isActive)
    if (isActive && entry.data === undefined && !entry.error && !tried.has(resolved.signature)) {
      tried.add(resolved.signature)
      loads.push(retained.load(resolved))
    }
    return entry
  })
  return loads
}
