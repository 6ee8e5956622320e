import type { Client } from '../client/client.ts'
import { pinsOf } from '../client/fetching/suspense-retention.ts'
import { clientStateOf } from '../client/client-state.ts'
import type { Draft, ReadServerEntry } from '../handle/model.ts'

/**
 * Starts to load what a server's render of a draft would lack. Data that is there is not fetched
 * again, so that all of one page shows the same. Nor are the signatures in `tried`, to which it adds.
 */
export function prefetch(
  client: Client,
  draft: Draft<unknown>,
  recall: ReadServerEntry,
  tried: Set<string>,
): Promise<void>[] {
  const pins = pinsOf(clientStateOf(client))
  const loads: Promise<void>[] = []
  draft.replay?.((resolved, isActive) => {
    const entry = recall(resolved, isActive)
    if (isActive && entry.data === undefined && !entry.error && !tried.has(resolved.signature)) {
      tried.add(resolved.signature)
      loads.push(pins.load(resolved))
    }
    return entry
  })
  return loads
}
