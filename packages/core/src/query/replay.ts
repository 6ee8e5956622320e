import type { Recall } from '../handle/model.ts'
import type { Epoch } from '../http/epoch.ts'
import { derive, type Derived } from './derive.ts'
import { initialData, isActive, type Plan } from './plan.ts'

/**
 * A query's state in a server's HTML. The browser must arrive at the very same one, so it depends
 * on the recalled entry alone: not on the cache, nor on the time.
 */
export function replay(plan: Plan, recall: Recall, epoch: Epoch, last?: Derived): Derived {
  const source = plan.source && { ...plan.source, maxStale: Infinity }
  const entry = source && recall(source, isActive(plan))
  if (entry && entry.data === undefined) entry.data = initialData(plan, epoch)
  const isStarting = isActive(plan) && entry?.data === undefined && !entry?.error
  return derive({ plan: { ...plan, source }, entry, epoch, isNew: false, isStarting }, last)
}
