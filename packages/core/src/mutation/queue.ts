import type { ClientState } from '../client/client-state.ts'
import { perOwner } from '../platform/per-owner.ts'

/** Each line holds the functions that let its writes go, the running write's first. */
const linesOf = /* @__PURE__ */ perOwner((_: ClientState) => new Map<string, Set<() => void>>())

export interface Place {
  /** Resolves when the writes before it have left. Absent if there are none. */
  readonly turn: Promise<void> | undefined
  leave(): void
}

/** Takes the last place in one of a client's named queues. */
export function joinQueue(clientState: ClientState, name: string): Place {
  const lines = linesOf(clientState)
  const line = lines.get(name) ?? new Set()
  lines.set(name, line)
  let go!: () => void
  const turn = new Promise<void>((resolve) => (go = resolve))
  return {
    turn: line.add(go).size > 1 ? turn : undefined,
    leave() {
      line.delete(go)
      const [first] = line
      if (first) first()
      else lines.delete(name)
    },
  }
}
