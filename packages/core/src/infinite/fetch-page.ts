import { notifyEntry, findEntry, takeEntry } from '../client/cache/cache.ts'
import { confirmedData, type Entry } from '../client/cache/entry.ts'
import { dropFetch, fetchEntry } from '../client/fetching/active-fetch.ts'
import { hasKeyChanged } from '../client/options/reactive-options.ts'
import type { ClientState } from '../client/client-state.ts'
import { fetchQuery, waitForFetch } from '../client/fetching/fetch-query.ts'
import type { RequestControls } from '../retry/retry.ts'
import { isRequestError } from '../errors/request-error.ts'
import { paramBeyond, type HeaderCursor } from './cursors.ts'
import { loadOne } from './load-pages.ts'
import type { Direction, InfiniteData } from './options.ts'
import type { PagedSource } from './paged-source.ts'

/** Page fetches that are waiting for their entry's fetch to end. */
const waiting = /* @__PURE__ */ new WeakMap<Entry, Partial<Record<Direction, Promise<unknown>>>>()

export function isFetchingPage(entry: Entry, direction: Direction): boolean {
  return entry.activeFetch?.part === direction || !!waiting.get(entry)?.[direction]
}

/** Patches play no part: the server has yet to hear of what they add. */
export function pageParamOf(entry: Entry, { pager }: PagedSource, direction: Direction): unknown {
  const data = confirmedData(entry) as InfiniteData
  return paramBeyond(pager.options, data, entry.meta as HeaderCursor[] | undefined, direction)
}

/** Fetches the page beyond one end, or joins the fetch of it. With no pages, it loads the first. */
export async function fetchPage(
  clientState: ClientState,
  source: PagedSource,
  direction: Direction,
): Promise<unknown> {
  const entry = findEntry(clientState, source.signature)
  if (entry?.data === undefined) {
    // Its `initialData` may have been wiped, and must not come back in another user's session.
    return fetchQuery(clientState, {
      ...source,
      options: { ...source.options, initialData: undefined },
    })
  }
  if (clientState.isDisposed) return undefined
  const { activeFetch } = entry
  if (activeFetch?.part === direction) {
    const { epoch } = clientState
    const data = await waitForFetch(clientState, entry, source, 0)
    // The page is thrown away if the options of the handle that asked first became outdated.
    return activeFetch.isSuperseded && !epoch.isOver
      ? fetchPage(clientState, source, direction)
      : data
  }
  const line = waiting.get(entry) ?? {}
  if (line[direction]) return line[direction]
  if (!activeFetch) return startPage(clientState, entry, source, direction)

  // A refetch may move the cursor, so the page waits for it.
  const page = (line[direction] = followFlight(clientState, entry, source, direction))
  waiting.set(entry, line)
  notifyEntry(clientState, entry)
  return page
}

async function followFlight(
  clientState: ClientState,
  entry: Entry,
  source: PagedSource,
  direction: Direction,
): Promise<unknown> {
  const { epoch } = clientState
  let isCancelled = false
  // A refetch that has yet to leave can go after the page, or invalidations could starve it.
  do {
    try {
      await waitForFetch(clientState, entry, source, 0)
    } catch (error) {
      isCancelled = isRequestError(error, 'aborted')
    }
  } while (!isCancelled && entry.activeFetch && entry.activeFetch.sentAt !== Infinity)

  waiting.get(entry)![direction] = undefined
  isCancelled ||= epoch.isOver || entry.data === undefined
  try {
    if (isCancelled || findEntry(clientState, entry.signature) !== entry) return undefined
    return startPage(clientState, entry, source, direction)
  } finally {
    notifyEntry(clientState, entry)
  }
}

function startPage(
  clientState: ClientState,
  entry: Entry,
  source: PagedSource,
  direction: Direction,
): Promise<unknown> | undefined {
  const pageParam = pageParamOf(entry, source, direction)
  if (pageParam === undefined || hasKeyChanged(source)) return undefined
  const data = confirmedData(entry) as InfiniteData
  const step = { direction, pageParam, data, cursors: entry.meta as HeaderCursor[] | undefined }
  const load = (call: RequestControls) => loadOne(source.pager, call, step)
  dropFetch(clientState, takeEntry(clientState, entry))
  const page = waitForFetch(clientState, entry, source, 0)
  fetchEntry(clientState, entry, { ...source, load }, direction)
  return page
}
