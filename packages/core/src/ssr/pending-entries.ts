// Entries whose data a server is still loading, and will send when it has it.

import { adopt, announce, findEntry } from '../client/cache.ts'
import { holdsBack, sourceInUse, writtenAt, type Entry, type Observer } from '../client/entry.ts'
import { abandonFlight, closeFlight, settleWaiters } from '../client/flight.ts'
import { observe, unobserve } from '../client/observe.ts'
import type { QueryOptions } from '../client/query-options.ts'
import type { Source } from '../client/source.ts'
import type { Store } from '../client/store.ts'
import { RequestError } from '../request/request-error.ts'
import type { DehydratedPending } from './dehydrated-state.ts'

/** Holds an entry's own fetch back while the server's is under way. */
interface Hold {
  /** Resolves when the entry may fetch for itself. */
  readonly ended: Promise<void>
  readonly end: () => void
  /** When data last came from elsewhere. Any other time on the entry is this client's own doing. */
  arrivedAt: number
}

const byStore = /* @__PURE__ */ new WeakMap<Store, Map<Entry, Hold>>()

function holdsOf(store: Store): Map<Entry, Hold> {
  const known = byStore.get(store)
  if (known) return known
  const holds = new Map<Entry, Hold>()
  byStore.set(store, holds)
  store.extensions.push({
    beforeFetch: (entry) => (entry.flight?.part ? undefined : holds.get(entry)?.ended),
    onArrival(entry, _before, origin) {
      const hold = holds.get(entry)
      if (hold && 'updatedAt' in origin) hold.arrivedAt = writtenAt(entry)
    },
  })
  store.epoch.onEnd(() => holds.forEach((hold) => hold.end()))
  return holds
}

/**
 * Makes an entry wait for a server's fetch. `admit` puts the outcome in the cache, and tells whether
 * that had data. An invalidation, an edit or the end of the epoch ends the wait and voids the
 * outcome, which may be older than they are.
 */
export function awaitPending(
  store: Store,
  { signature, url, key, tags = [], promise }: DehydratedPending,
  admit: (outcome: unknown) => boolean,
): void {
  const holds = holdsOf(store)
  const known = findEntry(store, signature)
  const isSent = !!known?.flight && known.flight.sentAt !== Infinity
  if (store.isDisposed || (known && (holds.has(known) || isSent || isInvalidated(known)))) return

  const observer: Observer = {
    // The source of an observer that is not active is only ever used to name its entry.
    source: { signature, url, key } as Source,
    isActive: false,
    update: () => (isInvalidated(entry) || writtenAt(entry) !== hold.arrivedAt) && end(),
    pollInterval: () => Infinity,
  }
  const entry = observe(store, observer)
  adopt(store, entry, { gcTime: store.gcTime, options: { tags } as QueryOptions })
  let release!: () => void
  const ended = new Promise<void>((resolve) => (release = resolve))
  const hold = { ended, end, arrivedAt: writtenAt(entry) }
  const heldAt = store.time.now()
  holds.set(entry, hold)

  function end(): void {
    if (holds.get(entry) !== hold) return
    holds.delete(entry)
    unobserve(store, entry, observer)
    release()
  }

  function land(outcome: unknown): void {
    if (holds.get(entry) !== hold) return
    // The mark came with the server's old data, and this outcome is what the server did about it.
    if (outcome && !isInvalidated(entry)) entry.invalidatedAt = 0
    if (admit(outcome) && !holdsBack(entry) && answersFlight(entry, heldAt)) {
      abandonFlight(store, entry)
      announce(store, entry)
    }
    end()
  }

  void Promise.resolve(promise).then(land, end)
}

const browserOnly = /* @__PURE__ */ new WeakMap<Store, Set<string>>()

/**
 * For the client that renders the HTML: if the outcome brings no data, the entry fails with no fetch
 * of its own. A Server Component has the user's cookies, and this client would get a visitor's data.
 */
export function leaveRetryToBrowser(store: Store, signature: string): void {
  const known = browserOnly.get(store)
  if (known) return void known.add(signature)
  const signatures = new Set([signature])
  browserOnly.set(store, signatures)
  const holds = holdsOf(store)

  async function failIfEmpty(entry: Entry): Promise<void> {
    await holds.get(entry)?.ended
    if (!entry.flight || entry.data !== undefined) return
    entry.error = new RequestError(
      'network',
      'a prefetch failed, so the browser will fetch its data',
    )
    closeFlight(store, entry)
    settleWaiters(entry, entry.error)
    announce(store, entry)
  }
  store.extensions.push({
    beforeFetch: (entry) => (signatures.has(entry.signature) ? failIfEmpty(entry) : undefined),
  })
}

/** By this client. A mark below 1 came with a state. */
function isInvalidated({ invalidatedAt }: Entry): boolean {
  return invalidatedAt >= 1
}

/** A prerendered page, or one from a router's cache, brings an outcome that may be long stale. */
function answersFlight(entry: Entry, heldAt: number): boolean {
  const { flight, invalidatedAt } = entry
  if (flight?.sentAt !== Infinity || flight.part || invalidatedAt) return false
  const { staleTime = Infinity, maxStale = Infinity } = sourceInUse(entry) ?? {}
  return heldAt - writtenAt(entry) <= Math.min(staleTime, maxStale)
}
