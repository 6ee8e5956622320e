import { findEntry, notifyEntry, takeEntry } from '../client/cache/cache.ts'
import type { Entry } from '../client/cache/entry.ts'
import { confirmedData } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import { dropFetch } from '../client/fetching/active-fetch.ts'
import { fetchEntry } from '../client/fetching/fetch-entry.ts'
import { fetchQuery, waitForFetch } from '../client/fetching/fetch-query.ts'
import { hasKeyChanged } from '../client/options/reactive-options.ts'
import { isRequestError } from '../errors/request-error.ts'
import { perOwner } from '../platform/per-owner.ts'
import { inherit } from '../options/merge-options.ts'
import { paramBeyond, type HeaderCursor } from './cursors.ts'
import { toAdjacentLoad } from './load-pages.ts'
import type { Direction, InfiniteData } from './options.ts'
import type { ResolvedPagedQuery } from './resolve-paged.ts'

/** The page fetches that are waiting for their entry's active fetch to end. */
const queuedPagesOf = /* @__PURE__ */ perOwner(
  (_entry: Entry): Partial<Record<Direction, Promise<unknown>>> => ({}),
)

export function entryWithData(
  clientState: ClientState,
  { signature }: ResolvedPagedQuery,
): Entry | undefined {
  const entry = findEntry(clientState, signature)
  return entry?.data === undefined ? undefined : entry
}

export function isFetchingPage(entry: Entry, direction: Direction): boolean {
  return entry.activeFetch?.pageDirection === direction || !!queuedPagesOf(entry)[direction]
}

/**
 * The parameter of the page beyond one end. It ignores patches, which the server does not have yet.
 */
export function pageParamOf(
  entry: Entry,
  { pager }: ResolvedPagedQuery,
  direction: Direction,
): unknown {
  const data = confirmedData(entry) as InfiniteData
  return paramBeyond(pager.options, data, entry.meta as HeaderCursor[] | undefined, direction)
}

/** Fetches the page beyond one end, or joins the fetch of it. With no pages, it loads the first. */
export async function fetchPage(
  clientState: ClientState,
  resolved: ResolvedPagedQuery,
  direction: Direction,
): Promise<unknown> {
  const entry = entryWithData(clientState, resolved)
  if (!entry) {
    // A reset may have wiped `initialData`, which must not come back in another user's session.
    return fetchQuery(clientState, {
      ...resolved,
      options: inherit(resolved.options, { initialData: undefined }),
    })
  }
  if (clientState.isDisposed) return undefined
  const { epoch } = clientState
  const { activeFetch } = entry
  const queued = queuedPagesOf(entry)
  const wait = () => waitForFetch(clientState, entry, resolved, 0)

  const start = () => {
    const pageParam = pageParamOf(entry, resolved, direction)
    if (pageParam === undefined || hasKeyChanged(resolved)) return undefined
    const load = toAdjacentLoad(resolved.pager, entry, direction, pageParam)
    dropFetch(clientState, takeEntry(clientState, entry))
    const loading = wait()
    fetchEntry(clientState, entry, { ...resolved, load }, direction)
    return loading
  }

  const startAfterFetch = async () => {
    let isCancelled = false
    // The page goes before a refetch that has not been sent, or repeated invalidations could starve
    // it.
    do {
      try {
        await wait()
      } catch (error) {
        isCancelled = isRequestError(error, 'aborted')
      }
    } while (!isCancelled && entry.activeFetch && entry.activeFetch.sentAt !== Infinity)

    queued[direction] = undefined
    try {
      if (isCancelled || epoch.isOver || entryWithData(clientState, resolved) !== entry)
        return undefined
      return start()
    } finally {
      notifyEntry(clientState, entry)
    }
  }

  if (activeFetch?.pageDirection === direction) {
    const data = await wait()
    // That fetch is discarded if the options of the handle that began it changed. It is then made
    // again.
    return activeFetch.isSuperseded && !epoch.isOver
      ? fetchPage(clientState, resolved, direction)
      : data
  }
  if (queued[direction]) return queued[direction]
  if (!activeFetch) return start()

  // A refetch may move the cursor, so the page waits for it.
  const page = (queued[direction] = startAfterFetch())
  notifyEntry(clientState, entry)
  return page
}
