import type { Entry } from '../../../client/cache/entry.ts'

/**
 * Whether a live feed updates an entry. Such an entry takes no data from other tabs, since nothing
 * says which of the feed's events that data includes.
 */
export function isLiveEntry(entry: Entry): boolean {
  // A suspended render or a loader wants its data before any handle has connected the feed.
  const waiters = [...(entry.waiters ?? [])]
  return !!entry.live?.isSubscribed || waiters.some(({ resolved }) => resolved?.options.live)
}
