// On Cloudflare Workers, a client at module level has callers in several incoming requests, and a
// fetch is dropped along with the request that began it.

import { Lease } from '../../platform/lease.ts'
import type { Entry, ActiveFetch } from '../cache/entry.ts'
import { closeFetch } from './active-fetch.ts'
import { fetchEntry } from './fetch-entry.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import type { ClientState } from '../client-state.ts'

const leases = /* @__PURE__ */ new WeakMap<ActiveFetch, Lease>()

/**
 * Keeps a caller's incoming request alive while an entry is fetched, and replaces a dropped fetch.
 */
export function watchForDroppedFetch(
  clientState: ClientState,
  entry: Entry,
  resolved: ResolvedQuery,
): void {
  const check = () => {
    if (entry.activeFetch && leases.get(entry.activeFetch)?.isLost) {
      // The fetch is not aborted, since its signal and timers belong to a request that has ended.
      closeFetch(clientState, entry)
      fetchEntry(clientState, entry, resolved)
    }
    if (!entry.activeFetch) lease.end()
    else if (!leases.has(entry.activeFetch)) leases.set(entry.activeFetch, lease)
  }
  const lease = new Lease(check)
  check()
}
