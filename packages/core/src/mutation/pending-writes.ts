import type { Epoch } from '../epoch/epoch.ts'
import type { Key } from '../options/identity.ts'

/** A write whose mutation would show it as pending. */
export interface PendingWrite<Input = unknown> {
  /** The same as in its `write` events. */
  readonly id: number
  /** Its mutation's `key`. */
  readonly key: Key | undefined
  readonly input: Input
  /** It is waiting for its `queue` or the network. */
  readonly isQueued: boolean
}

/** The pending writes of one epoch. */
class PendingWrites {
  /** Each with the canonical text of its key, since the key's owner may change the array. */
  readonly byId = new Map<number, { write: PendingWrite; keyText: string }>()
  readonly listeners = new Set<() => void>()

  set(write: PendingWrite, keyText: string): void {
    if (this.byId.get(write.id)?.write.isQueued === write.isQueued) return
    this.byId.set(write.id, { write, keyText })
    this.#announce()
  }

  delete(id: number): void {
    if (this.byId.delete(id)) this.#announce()
  }

  #announce(): void {
    for (const listener of this.listeners) listener()
  }
}

const byEpoch = /* @__PURE__ */ new WeakMap<Epoch, PendingWrites>()

export function pendingWritesOf(epoch: Epoch): PendingWrites {
  if (!byEpoch.has(epoch)) byEpoch.set(epoch, new PendingWrites())
  return byEpoch.get(epoch)!
}
