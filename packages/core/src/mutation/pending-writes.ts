import type { Epoch } from '../epoch/epoch.ts'
import type { Key } from '../options/identity.ts'
import { perOwner } from '../platform/per-owner.ts'

/** A write that is queued, on its way, or running its callbacks. */
export interface PendingWrite<Input = unknown> {
  /** The same as in its `write` events. */
  readonly id: number
  /** Its mutation's `key`. */
  readonly key: Key | undefined
  readonly input: Input
  /** The write is waiting for its `queue` or the network. */
  readonly isQueued: boolean
}

interface Listing {
  readonly write: PendingWrite
  /** The canonical text of its key, taken at once because the app may change the array. */
  readonly keyText: string
}

interface PendingWrites {
  readonly byId: Map<number, Listing>
  readonly listeners: Set<() => void>
}

export const pendingWritesOf = /* @__PURE__ */ perOwner((_epoch: Epoch): PendingWrites => ({
  byId: new Map(),
  listeners: new Set(),
}))

/** Lists a write as pending or, with no `listing`, takes it off the list. */
export function listWrite(epoch: Epoch, id: number, listing?: Listing): void {
  const { byId, listeners } = pendingWritesOf(epoch)
  if (listing) byId.set(id, listing)
  else byId.delete(id)
  for (const listener of listeners) listener()
}
