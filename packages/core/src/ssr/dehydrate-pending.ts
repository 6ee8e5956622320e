import type { Entry } from '../client/cache/entry.ts'
import { snapshotOf } from '../client/cache/snapshot.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { waitForFetch } from '../client/fetching/fetch-query.ts'
import { compileFilter, selectEntries, type Filter } from '../client/filters/filter.ts'
import type { Matcher } from '../client/filters/matcher.ts'
import { dehydrate, toEntry, toState, withoutUndefined } from './dehydrate.ts'
import type { DehydratedState } from './dehydrated-state.ts'
import { warnOfQueryCredentials } from './query-credentials.ts'

/**
 * `dehydrate`, plus a promise for each fetch in flight, for a Server Component to pass to
 * `<HydrationBoundary>`. The browser waits for that data, and asks for it only if the fetch fails.
 *
 * @example
 * void client.prefetch('/comments')
 * return <HydrationBoundary state={dehydratePending(client)}><Comments /></HydrationBoundary>
 */
export function dehydratePending(client: Client, filter?: Filter): DehydratedState {
  const clientState = clientStateOf(client)
  const state = dehydrate(client, filter)
  const matcher = compileFilter(clientState, filter)
  const pending = selectEntries(clientState, matcher)
    // A fetch that has already failed is listed too, so that the server's render does not try it
    // again.
    .filter((entry) => entry.activeFetch || (entry.error && entry.data === undefined))
    .map((entry) => {
      const { signature, url, key, tags } = entry
      const promise = entry.activeFetch
        ? outcomeOf(clientState, entry, matcher)
        : Promise.resolve(null)
      return withoutUndefined({
        signature,
        url,
        key,
        tags: tags.length ? tags : undefined,
        promise,
      })
    })
  warnOfQueryCredentials(clientState, pending)
  return pending.length ? { ...state, pending } : state
}

/**
 * The state that a fetch brings, or `null`. It never rejects: a framework would send the error to
 * the browser.
 */
async function outcomeOf(clientState: ClientState, entry: Entry, matcher: Matcher) {
  const { epoch } = clientState
  try {
    await waitForFetch(clientState, entry)
    // The filter is applied again, since one that keeps secrets out may look at the data, which is
    // new.
    const snapshot = !epoch.isOver && matcher.matches(entry) && snapshotOf(entry)
    return snapshot ? toState(clientState, [toEntry(snapshot)]) : null
  } catch {
    // The server's client has reported the failure.
    return null
  }
}
