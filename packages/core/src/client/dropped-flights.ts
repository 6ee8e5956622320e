// On Cloudflare Workers, a client at module level has callers in several incoming requests, and a
// fetch is dropped along with the request that began it.

import { Lease } from '../http/lease.ts'
import type { Entry, Flight } from './entry.ts'
import { closeFlight, fetchEntry } from './flight.ts'
import type { Source } from './source.ts'
import type { Store } from './store.ts'

const leases = /* @__PURE__ */ new WeakMap<Flight, Lease>()

/** Keeps a caller's incoming request alive while an entry is fetched, and replaces a dropped fetch. */
export function watchFlight(store: Store, entry: Entry, source: Source): void {
  const check = () => {
    if (entry.flight && leases.get(entry.flight)?.isLost) {
      // Not aborted: its signal and its timers belong to the request that has gone.
      closeFlight(store, entry)
      fetchEntry(store, entry, source)
    }
    if (!entry.flight) lease.end()
    else if (!leases.has(entry.flight)) leases.set(entry.flight, lease)
  }
  const lease = new Lease(check)
  check()
}
