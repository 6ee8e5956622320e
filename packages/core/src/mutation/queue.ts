import type { ClientState } from '../client/client-state.ts'
import { perOwner } from '../platform/per-owner.ts'

/** The function that starts each write, in order. The first is that of the write that is running. */
type Queue = Set<() => void>

const queuesOf = /* @__PURE__ */ perOwner((_clientState: ClientState) => new Map<string, Queue>())

/** One write's position in a queue. */
export interface QueueTicket {
  /** Resolves when the writes before this one have left the queue. Absent if there are none. */
  readonly turn: Promise<void> | undefined
  leave(): void
}

/** Joins the end of one of a client's named queues. */
export function joinQueue(clientState: ClientState, name: string): QueueTicket {
  const queues = queuesOf(clientState)
  const queue = queues.get(name) ?? new Set()
  queues.set(name, queue)
  let start!: () => void
  const turn = new Promise<void>((resolve) => (start = resolve))
  return {
    turn: queue.add(start).size > 1 ? turn : undefined,
    leave() {
      queue.delete(start)
      const [startFirst] = queue
      if (startFirst) startFirst()
      else queues.delete(name)
    },
  }
}
