import type { ReadServerEntry } from '../handle/model.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { derive, type Derived } from './derive.ts'
import { initialData, isActive, type Plan } from './plan.ts'

/**
 * A query's state in a server's HTML. The browser must arrive at the very same one, so it depends
 * on the recalled entry alone: not on the cache, nor on the time.
 */
export function replay(plan: Plan, recall: ReadServerEntry, epoch: Epoch, last?: Derived): Derived {
  const resolved = plan.resolved && { ...plan.resolved, maxStale: Infinity }
  const entry = resolved && recall(resolved, isActive(plan))
  if (entry && entry.data === undefined) entry.data = initialData(plan, epoch)
  const isStarting = isActive(plan) && entry?.data === undefined && !entry?.error
  return derive({ plan: { ...plan, resolved }, entry, epoch, isNew: false, isStarting }, last)
}
