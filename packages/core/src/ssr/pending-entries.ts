// Entries whose data a server is still loading, and will send when it has it.

import { applyEntryOptions, findEntry, notifyEntry } from '../client/cache/cache.ts'
import { writtenAt, type Entry, type Observer } from '../client/cache/entry.ts'
import { queryInUse } from '../client/cache/observers.ts'
import { deferIfPatched } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import { abandonFetch, closeFetch, settleWaiters } from '../client/fetching/active-fetch.ts'
import { observe, unobserve } from '../client/fetching/observe.ts'
import type { QueryOptions } from '../client/options/query-options.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import { RequestError } from '../errors/request-error.ts'
import { perOwner } from '../platform/per-owner.ts'
import type { DehydratedPending } from './dehydrated-state.ts'

/** Holds an entry's own fetch back while the server's is under way. */
interface Hold {
  /** Resolves when the entry may fetch for itself. */
  readonly ended: Promise<void>
  readonly end: () => void
  /**
   * When a snapshot last wrote the entry. If the entry has another time, this client has written
   * it.
   */
  arrivedAt: number
}

const holdsOf = /* @__PURE__ */ perOwner((clientState: ClientState) => {
  const holds = new Map<Entry, Hold>()
  clientState.extensions.push({
    beforeFetch: (entry) =>
      entry.activeFetch?.pageDirection ? undefined : holds.get(entry)?.ended,
    onArrival(entry, _before, origin) {
      const hold = holds.get(entry)
      if (hold && 'updatedAt' in origin) hold.arrivedAt = writtenAt(entry)
    },
  })
  clientState.epoch.onEnd(() => holds.forEach((hold) => hold.end()))
  return holds
})

/**
 * Makes an entry wait for a server's fetch. `hydrateOutcome` puts the outcome in the cache, and
 * returns whether it had data. An invalidation, an edit or the end of the epoch ends the wait and
 * discards the outcome, which may be older than that.
 */
export function awaitPending(
  clientState: ClientState,
  { signature, url, key, tags = [], promise }: DehydratedPending,
  hydrateOutcome: (outcome: unknown) => boolean,
): void {
  const holds = holdsOf(clientState)
  const known = findEntry(clientState, signature)
  const isSent = !!known?.activeFetch && known.activeFetch.sentAt !== Infinity
  if (clientState.isDisposed || (known && (holds.has(known) || isSent || isInvalidated(known))))
    return

  const observer: Observer = {
    // An inactive observer never fetches, so its query only has to name the entry.
    resolved: { signature, url, key } as ResolvedQuery,
    isActive: false,
    update: () => (isInvalidated(entry) || writtenAt(entry) !== hold.arrivedAt) && end(),
    pollInterval: () => Infinity,
  }
  const entry = observe(clientState, observer)
  applyEntryOptions(clientState, entry, {
    times: clientState.times,
    options: { tags } as QueryOptions,
  })
  let release!: () => void
  const ended = new Promise<void>((resolve) => (release = resolve))
  const hold = { ended, end, arrivedAt: writtenAt(entry) }
  const heldAt = clientState.time.now()
  holds.set(entry, hold)

  function end(): void {
    if (holds.get(entry) !== hold) return
    holds.delete(entry)
    unobserve(clientState, entry, observer)
    release()
  }

  function onOutcome(outcome: unknown): void {
    if (holds.get(entry) !== hold) return
    // An invalidation that came with the server's old data is met by this outcome, the server's
    // refetch.
    if (outcome && !isInvalidated(entry)) entry.invalidatedAt = 0
    if (hydrateOutcome(outcome) && !deferIfPatched(entry) && canReplaceFetch(entry, heldAt)) {
      abandonFetch(clientState, entry)
      notifyEntry(clientState, entry)
    }
    end()
  }

  void Promise.resolve(promise).then(onOutcome, end)
}

/** The signatures that a client must not fetch for itself. */
const browserOnlyOf = /* @__PURE__ */ perOwner((clientState: ClientState) => {
  const signatures = new Set<string>()
  const holds = holdsOf(clientState)

  async function failIfEmpty(entry: Entry): Promise<void> {
    await holds.get(entry)?.ended
    if (!entry.activeFetch || entry.data !== undefined) return
    entry.error = new RequestError(
      'network',
      'a prefetch failed, so the browser will fetch its data',
    )
    closeFetch(clientState, entry)
    settleWaiters(entry, entry.error)
    notifyEntry(clientState, entry)
  }
  clientState.extensions.push({
    beforeFetch: (entry) => (signatures.has(entry.signature) ? failIfEmpty(entry) : undefined),
  })
  return signatures
})

/**
 * For the client that renders the HTML: if the server's fetch brings no data, the entry fails and is
 * not fetched again. Unlike a Server Component, this client lacks the user's cookies, so it would get
 * an anonymous visitor's data.
 */
export function leaveRetryToBrowser(clientState: ClientState, signature: string): void {
  browserOnlyOf(clientState).add(signature)
}

/** Whether this client has invalidated the entry. A tick below 1 came with a dehydrated state. */
function isInvalidated({ invalidatedAt }: Entry): boolean {
  return invalidatedAt >= 1
}

/**
 * Whether the outcome makes the entry's unsent fetch needless. One from a prerendered or cached
 * page may be stale.
 */
function canReplaceFetch(entry: Entry, heldAt: number): boolean {
  const { activeFetch, invalidatedAt } = entry
  if (activeFetch?.sentAt !== Infinity || activeFetch.pageDirection || invalidatedAt) return false
  const { staleTime = Infinity, maxStale = Infinity } = queryInUse(entry)?.times ?? {}
  return heldAt - writtenAt(entry) <= Math.min(staleTime, maxStale)
}
