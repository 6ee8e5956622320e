// All that a mutation knows of the `outbox` plugin.

import type { Store } from '../client/store.ts'
import { demand } from '../request/usage.ts'
import type { AnyMutation, PreparedWrite } from './prepare-write.ts'

/** What a write knows once its patches show. */
export interface Delivery {
  /** Resolves when the writes before it in its `queue` have left. Absent if there are none. */
  readonly turn: Promise<void> | undefined
  /** The signatures of the entries that it patches. */
  readonly patched: readonly string[]
  show(isQueued: boolean): void
}

/**
 * Throws for a write that cannot be stored. Otherwise it gives a function that stores and sends
 * the write, which must be called before the running code ends or not at all.
 */
export type Accept = (
  write: PreparedWrite,
  options: AnyMutation,
  input: unknown,
) => (delivery: Delivery) => Promise<unknown>

export const outboxes = /* @__PURE__ */ new WeakMap<Store, Accept>()

export function outboxOf(store: Store): Accept {
  const accept = outboxes.get(store)
  demand(accept, 'durable', 'used with the outbox() plugin')
  return accept
}
