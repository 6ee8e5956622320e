import type { ClientState } from '../client/client-state.ts'
import { perOwner } from '../platform/per-owner.ts'
import { MAX_RECORDS } from './renders.ts'

/** How far ahead of the true time a server's clock may plausibly be. */
const USUAL_LEAD = 60_000

/**
 * By a state's `dehydratedAt`: what to add to its times to get those of the client's steady clock.
 */
const offsetsOf = /* @__PURE__ */ perOwner((_clientState: ClientState) => new Map<number, number>())

/**
 * How far a state's clock is ahead of ours, at the least. It is measured once, or the same state
 * would look newer each time it is given.
 */
export function clockLeadOf(clientState: ClientState, dehydratedAt: number): number {
  const offsets = offsetsOf(clientState)
  const now = clientState.time.now()
  const { skew } = clientState.time
  const ahead = Math.max(dehydratedAt - (now - skew), 0)
  // If a state is far ahead and our clock has been set back, the state is taken to use the old time.
  const lead = ahead > Math.min(skew / 2, USUAL_LEAD) ? Math.max(ahead, skew) : ahead
  const offset = offsets.get(dehydratedAt) ?? skew - lead
  offsets.set(dehydratedAt, offset)
  if (offsets.size > MAX_RECORDS) offsets.delete(offsets.keys().next().value!)
  return skew - offset
}
