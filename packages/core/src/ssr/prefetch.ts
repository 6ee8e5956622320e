import type { Client } from '../client/client.ts'
import { pinsOf } from '../client/pins.ts'
import { storeOf } from '../client/store.ts'
import type { Draft, Recall } from '../handle/model.ts'

/**
 * Starts to load what a server's render of a draft would lack. Data that is there is not fetched
 * again, so that all of one page shows the same. Nor are the signatures in `tried`, to which it adds.
 */
export function prefetch(
  client: Client,
  draft: Draft<unknown>,
  recall: Recall,
  tried: Set<string>,
): Promise<void>[] {
  const pins = pinsOf(storeOf(client))
  const loads: Promise<void>[] = []
  draft.replay?.((source, isActive) => {
    const entry = recall(source, isActive)
    if (isActive && entry.data === undefined && !entry.error && !tried.has(source.signature)) {
      tried.add(source.signature)
      loads.push(pins.load(source))
    }
    return entry
  })
  return loads
}
