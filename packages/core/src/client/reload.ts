import { relativeUrl } from '../request/url.ts'
import { announce } from './cache.ts'
import { compileFilter, selectEntries } from './filter.ts'
import { invalidateEntry, refetchSoon } from './flight.ts'
import type { Store } from './store.ts'
import { waitForFetch } from './wait.ts'

/**
 * Loads the queries on a URL again, for a middleware that has a newer answer than the one it gave.
 * Unlike an invalidation, it lets that middleware answer.
 */
export async function reload(
  store: Store,
  href: string,
  isWanted: (signature: string) => boolean,
): Promise<void> {
  const url = relativeUrl(store.defaults.baseUrl, new URL(href))
  const select = () =>
    selectEntries(store, compileFilter(store.defaults, { prefix: href })).filter(
      (entry) => entry.url === url && isWanted(entry.signature),
    )
  const settle = () =>
    Promise.allSettled(select().map(async (entry) => entry.flight && waitForFetch(store, entry)))

  // A fetch in flight may be about to land the older answer.
  await settle()
  for (const entry of select()) {
    if (entry.consumers) refetchSoon(store, entry)
    else invalidateEntry(store, entry)
    announce(store, entry)
  }
  await settle()
}
