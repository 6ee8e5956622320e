import { findEntry, notifyEntry, takeEntry } from '../client/cache/cache.ts'
import type { Entry } from '../client/cache/entry.ts'
import { confirmedData } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import { dropFetch } from '../client/fetching/active-fetch.ts'
import { fetchEntry } from '../client/fetching/fetch-entry.ts'
import { fetchQuery, waitForFetch } from '../client/fetching/fetch-query.ts'
import { hasKeyChanged } from '../client/options/reactive-options.ts'
import { isRequestError } from '../errors/request-error.ts'
import type { RequestControls } from '../retry/retry.ts'
import { paramBeyond, type HeaderCursor } from './cursors.ts'
import { loadAdjacentPage } from './load-pages.ts'
import type { Direction, InfiniteData } from './options.ts'
import type { ResolvedPagedQuery } from './resolve-paged.ts'

/** The page fetches that are waiting for their entry's active fetch to end. */
const queuedPages = /* @__PURE__ */ new WeakMap<
  Entry,
  Partial<Record<Direction, Promise<unknown>>>
>()

export function isFetchingPage(entry: Entry, direction: Direction): boolean {
  return entry.activeFetch?.pageDirection === direction || !!queuedPages.get(entry)?.[direction]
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
  const entry = findEntry(clientState, resolved.signature)
  if (entry?.data === undefined) {
    // A reset may have wiped `initialData`, which must not come back in another user's session.
    return fetchQuery(clientState, {
      ...resolved,
      options: { ...resolved.options, initialData: undefined },
    })
  }
  if (clientState.isDisposed) return undefined
  const { activeFetch } = entry
  if (activeFetch?.pageDirection === direction) {
    const { epoch } = clientState
    const data = await waitForFetch(clientState, entry, resolved, 0)
    // That fetch is discarded if the options of the handle that began it changed. It is then made
    // again.
    return activeFetch.isSuperseded && !epoch.isOver
      ? fetchPage(clientState, resolved, direction)
      : data
  }
  const queued = queuedPages.get(entry) ?? {}
  if (queued[direction]) return queued[direction]
  if (!activeFetch) return startPage(clientState, entry, resolved, direction)

  // A refetch may move the cursor, so the page waits for it.
  const page = (queued[direction] = startPageAfterFetch(clientState, entry, resolved, direction))
  queuedPages.set(entry, queued)
  notifyEntry(clientState, entry)
  return page
}

async function startPageAfterFetch(
  clientState: ClientState,
  entry: Entry,
  resolved: ResolvedPagedQuery,
  direction: Direction,
): Promise<unknown> {
  const { epoch } = clientState
  let isCancelled = false
  // The page goes before a refetch that has not been sent, or repeated invalidations could starve it.
  do {
    try {
      await waitForFetch(clientState, entry, resolved, 0)
    } catch (error) {
      isCancelled = isRequestError(error, 'aborted')
    }
  } while (!isCancelled && entry.activeFetch && entry.activeFetch.sentAt !== Infinity)

  queuedPages.get(entry)![direction] = undefined
  isCancelled ||= epoch.isOver || entry.data === undefined
  try {
    if (isCancelled || findEntry(clientState, entry.signature) !== entry) return undefined
    return startPage(clientState, entry, resolved, direction)
  } finally {
    notifyEntry(clientState, entry)
  }
}

function startPage(
  clientState: ClientState,
  entry: Entry,
  resolved: ResolvedPagedQuery,
  direction: Direction,
): Promise<unknown> | undefined {
  const pageParam = pageParamOf(entry, resolved, direction)
  if (pageParam === undefined || hasKeyChanged(resolved)) return undefined
  const data = confirmedData(entry) as InfiniteData
  const adjacent = { direction, pageParam, data, cursors: entry.meta as HeaderCursor[] | undefined }
  const load = (controls: RequestControls) => loadAdjacentPage(resolved.pager, controls, adjacent)
  dropFetch(clientState, takeEntry(clientState, entry))
  const page = waitForFetch(clientState, entry, resolved, 0)
  fetchEntry(clientState, entry, { ...resolved, load }, direction)
  return page
}
