import type { Entry } from '../cache/entry.ts'

/**
 * Resolves once a few microtasks have passed with no new invalidation, so that invalidations which
 * only an `await` separates cost one request.
 *
 * It counts microtasks because the platform has no signal for an empty microtask queue. A timer
 * would fire after that point, but a hidden tab delays timers by up to a second.
 */
export async function invalidationsEnd(entry: Entry): Promise<void> {
  for (let quietTurns = 0; quietTurns < 4; quietTurns++) {
    const seen = await Promise.resolve(entry.invalidatedAt)
    if (entry.invalidatedAt !== seen) quietTurns = 0
  }
}
