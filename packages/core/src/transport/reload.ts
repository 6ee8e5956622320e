import { notifyEntry } from '../client/cache/cache.ts'
import type { ClientState } from '../client/client-state.ts'
import { invalidateEntry, refetchSoon } from '../client/fetching/active-fetch.ts'
import { waitForFetch } from '../client/fetching/fetch-query.ts'
import { compileFilter, selectEntries } from '../client/filters/filter.ts'
import { relativeUrl } from '../request/url/resolve-url.ts'

/**
 * Loads the queries on a URL again, for a middleware that has a newer answer than the one it gave.
 * Unlike an invalidation, it lets that middleware answer.
 */
export async function reload(
  clientState: ClientState,
  href: string,
  isWanted: (signature: string) => boolean,
): Promise<void> {
  const url = relativeUrl(clientState.defaults.baseUrl, new URL(href))
  const select = () =>
    selectEntries(clientState, compileFilter(clientState, { prefix: href })).filter(
      (entry) => entry.url === url && isWanted(entry.signature),
    )
  const settle = () =>
    Promise.allSettled(
      select().map(async (entry) => entry.activeFetch && waitForFetch(clientState, entry)),
    )

  // A fetch in flight may be about to land the older answer.
  await settle()
  for (const entry of select()) {
    if (entry.consumers) refetchSoon(clientState, entry)
    else invalidateEntry(clientState, entry)
    notifyEntry(clientState, entry)
  }
  await settle()
}
