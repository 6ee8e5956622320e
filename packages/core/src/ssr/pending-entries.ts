// Entries whose data a server is still loading, and will send when it has it.

import { applyEntryOptions, notifyEntry, findEntry } from '../client/cache/cache.ts'
import {
  deferIfPatched,
  queryInUse,
  writtenAt,
  type Entry,
  type Observer,
} from '../client/cache/entry.ts'
import { abandonFetch, closeFetch, settleWaiters } from '../client/fetching/active-fetch.ts'
import { observe, unobserve } from '../client/fetching/observe.ts'
import type { QueryOptions } from '../client/options/query-options.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import type { ClientState } from '../client/client-state.ts'
import { RequestError } from '../errors/request-error.ts'
import type { DehydratedPending } from './dehydrated-state.ts'

/** Holds an entry's own fetch back while the server's is under way. */
interface Hold {
  /** Resolves when the entry may fetch for itself. */
  readonly ended: Promise<void>
  readonly end: () => void
  /** When data last came from elsewhere. Any other time on the entry is this client's own doing. */
  arrivedAt: number
}

const byStore = /* @__PURE__ */ new WeakMap<ClientState, Map<Entry, Hold>>()

function holdsOf(clientState: ClientState): Map<Entry, Hold> {
  const known = byStore.get(clientState)
  if (known) return known
  const holds = new Map<Entry, Hold>()
  byStore.set(clientState, holds)
  clientState.extensions.push({
    beforeFetch: (entry) => (entry.activeFetch?.part ? undefined : holds.get(entry)?.ended),
    onArrival(entry, _before, origin) {
      const hold = holds.get(entry)
      if (hold && 'updatedAt' in origin) hold.arrivedAt = writtenAt(entry)
    },
  })
  clientState.epoch.onEnd(() => holds.forEach((hold) => hold.end()))
  return holds
}

/**
 * Makes an entry wait for a server's fetch. `admit` puts the outcome in the cache, and tells whether
 * that had data. An invalidation, an edit or the end of the epoch ends the wait and voids the
 * outcome, which may be older than they are.
 */
export function awaitPending(
  clientState: ClientState,
  { signature, url, key, tags = [], promise }: DehydratedPending,
  admit: (outcome: unknown) => boolean,
): void {
  const holds = holdsOf(clientState)
  const known = findEntry(clientState, signature)
  const isSent = !!known?.activeFetch && known.activeFetch.sentAt !== Infinity
  if (clientState.isDisposed || (known && (holds.has(known) || isSent || isInvalidated(known))))
    return

  const observer: Observer = {
    // The source of an observer that is not active is only ever used to name its entry.
    resolved: { signature, url, key } as ResolvedQuery,
    isActive: false,
    update: () => (isInvalidated(entry) || writtenAt(entry) !== hold.arrivedAt) && end(),
    pollInterval: () => Infinity,
  }
  const entry = observe(clientState, observer)
  applyEntryOptions(clientState, entry, {
    gcTime: clientState.gcTime,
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

  function land(outcome: unknown): void {
    if (holds.get(entry) !== hold) return
    // The mark came with the server's old data, and this outcome is what the server did about it.
    if (outcome && !isInvalidated(entry)) entry.invalidatedAt = 0
    if (admit(outcome) && !deferIfPatched(entry) && answersFlight(entry, heldAt)) {
      abandonFetch(clientState, entry)
      notifyEntry(clientState, entry)
    }
    end()
  }

  void Promise.resolve(promise).then(land, end)
}

const browserOnly = /* @__PURE__ */ new WeakMap<ClientState, Set<string>>()

/**
 * For the client that renders the HTML: if the outcome brings no data, the entry fails with no fetch
 * of its own. A Server Component has the user's cookies, and this client would get a visitor's data.
 */
export function leaveRetryToBrowser(clientState: ClientState, signature: string): void {
  const known = browserOnly.get(clientState)
  if (known) return void known.add(signature)
  const signatures = new Set([signature])
  browserOnly.set(clientState, signatures)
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
}

/** By this client. A mark below 1 came with a state. */
function isInvalidated({ invalidatedAt }: Entry): boolean {
  return invalidatedAt >= 1
}

/** A prerendered page, or one from a router's cache, brings an outcome that may be long stale. */
function answersFlight(entry: Entry, heldAt: number): boolean {
  const { activeFetch, invalidatedAt } = entry
  if (activeFetch?.sentAt !== Infinity || activeFetch.part || invalidatedAt) return false
  const { staleTime = Infinity, maxStale = Infinity } = queryInUse(entry) ?? {}
  return heldAt - writtenAt(entry) <= Math.min(staleTime, maxStale)
}
