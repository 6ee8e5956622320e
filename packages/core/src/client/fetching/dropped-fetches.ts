// On Cloudflare Workers, a client at module level has callers in several incoming requests, and a
// fetch is dropped along with the request that began it.

import { Lease } from '../../platform/lease.ts'
import type { Entry, ActiveFetch } from '../cache/entry.ts'
import { closeFetch, fetchEntry } from './active-fetch.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import type { ClientState } from '../client-state.ts'

const leases = /* @__PURE__ */ new WeakMap<ActiveFetch, Lease>()

/** Keeps a caller's incoming request alive while an entry is fetched, and replaces a dropped fetch. */
export function watchForDroppedFetch(
  clientState: ClientState,
  entry: Entry,
  resolved: ResolvedQuery,
): void {
  const check = () => {
    if (entry.activeFetch && leases.get(entry.activeFetch)?.isLost) {
      // Not aborted: its signal and its timers belong to the request that has gone.
      closeFetch(clientState, entry)
      fetchEntry(clientState, entry, resolved)
    }
    if (!entry.activeFetch) lease.end()
    else if (!leases.has(entry.activeFetch)) leases.set(entry.activeFetch, lease)
  }
  const lease = new Lease(check)
  check()
}
