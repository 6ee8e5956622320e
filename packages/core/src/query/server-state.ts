import type { Epoch } from '../epoch/epoch.ts'
import type { ReadServerEntry } from '../handle/model.ts'
import { derive, type Derived } from './derive.ts'
import { initialData, isActive, type Plan } from './plan.ts'

/**
 * A query's state in a server's HTML. Hydration must produce exactly the same state, so it depends
 * only on the entry from `readServerEntry`, and not on the cache or the time.
 */
export function deriveServerState(
  plan: Plan,
  readServerEntry: ReadServerEntry,
  epoch: Epoch,
  last?: Derived,
): Derived {
  const resolved = plan.resolved && {
    ...plan.resolved,
    times: { ...plan.resolved.times, maxStale: Infinity },
  }
  const entry = resolved && readServerEntry(resolved, isActive(plan))
  if (entry && entry.data === undefined) entry.data = initialData(plan, epoch)
  const isStarting = isActive(plan) && entry?.data === undefined && !entry?.error
  return derive({ plan: { ...plan, resolved }, entry, epoch, isNew: false, isStarting }, last)
}
