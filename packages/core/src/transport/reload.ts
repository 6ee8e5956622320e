import { notifyEntry } from '../client/cache/cache.ts'
import type { ClientState } from '../client/client-state.ts'
import { refetchSoon } from '../client/fetching/fetch-entry.ts'
import { invalidateEntry } from '../client/fetching/invalidate-entry.ts'
import { waitForFetch } from '../client/fetching/fetch-query.ts'
import { compileFilter, selectEntries } from '../client/filters/filter.ts'
import { relativeUrl } from '../request/url/resolve-url.ts'

/**
 * Loads the queries for a URL again, when a middleware has a newer response than the one it gave.
 * Unlike an invalidation, this does not bypass that middleware's cache.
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
  const waitForFetches = () =>
    Promise.allSettled(
      select().map(async (entry) => entry.activeFetch && waitForFetch(clientState, entry)),
    )

  // A fetch in progress may be about to write the older response.
  await waitForFetches()
  for (const entry of select()) {
    if (entry.consumers) refetchSoon(clientState, entry)
    else invalidateEntry(clientState, entry)
    notifyEntry(clientState, entry)
  }
  await waitForFetches()
}
