import { announce, findEntry, takeEntry } from '../client/cache.ts'
import { confirmedData, type Entry } from '../client/entry.ts'
import { dropFlight, fetchEntry } from '../client/flight.ts'
import { hasKeyChanged } from '../client/reactive-options.ts'
import type { Store } from '../client/store.ts'
import { query, waitForFetch } from '../client/wait.ts'
import type { Call } from '../http/retry.ts'
import { isRequestError } from '../request/request-error.ts'
import { paramBeyond, type HeaderCursor } from './cursors.ts'
import { loadOne } from './load-pages.ts'
import type { Direction, InfiniteData } from './options.ts'
import type { PagedSource } from './paged-source.ts'

/** Page fetches that are waiting for their entry's flight to end. */
const waiting = /* @__PURE__ */ new WeakMap<Entry, Partial<Record<Direction, Promise<unknown>>>>()

export function isFetchingPage(entry: Entry, direction: Direction): boolean {
  return entry.flight?.part === direction || !!waiting.get(entry)?.[direction]
}

/** Patches play no part: the server has yet to hear of what they add. */
export function pageParamOf(entry: Entry, { pager }: PagedSource, direction: Direction): unknown {
  const data = confirmedData(entry) as InfiniteData
  return paramBeyond(pager.options, data, entry.meta as HeaderCursor[] | undefined, direction)
}

/** Fetches the page beyond one end, or joins the fetch of it. With no pages, it loads the first. */
export async function fetchPage(
  store: Store,
  source: PagedSource,
  direction: Direction,
): Promise<unknown> {
  const entry = findEntry(store, source.signature)
  if (entry?.data === undefined) {
    // Its `initialData` may have been wiped, and must not come back in another user's session.
    return query(store, { ...source, options: { ...source.options, initialData: undefined } })
  }
  if (store.isDisposed) return undefined
  const { flight } = entry
  if (flight?.part === direction) {
    const { epoch } = store
    const data = await waitForFetch(store, entry, source, 0)
    // The page is thrown away if the options of the handle that asked first became outdated.
    return flight.isSuperseded && !epoch.isOver ? fetchPage(store, source, direction) : data
  }
  const line = waiting.get(entry) ?? {}
  if (line[direction]) return line[direction]
  if (!flight) return startPage(store, entry, source, direction)

  // A refetch may move the cursor, so the page waits for it.
  const page = (line[direction] = followFlight(store, entry, source, direction))
  waiting.set(entry, line)
  announce(store, entry)
  return page
}

async function followFlight(
  store: Store,
  entry: Entry,
  source: PagedSource,
  direction: Direction,
): Promise<unknown> {
  const { epoch } = store
  let isCancelled = false
  // A refetch that has yet to leave can go after the page, or invalidations could starve it.
  do {
    try {
      await waitForFetch(store, entry, source, 0)
    } catch (error) {
      isCancelled = isRequestError(error, 'aborted')
    }
  } while (!isCancelled && entry.flight && entry.flight.sentAt !== Infinity)

  waiting.get(entry)![direction] = undefined
  isCancelled ||= epoch.isOver || entry.data === undefined
  try {
    if (isCancelled || findEntry(store, entry.signature) !== entry) return undefined
    return startPage(store, entry, source, direction)
  } finally {
    announce(store, entry)
  }
}

function startPage(
  store: Store,
  entry: Entry,
  source: PagedSource,
  direction: Direction,
): Promise<unknown> | undefined {
  const pageParam = pageParamOf(entry, source, direction)
  if (pageParam === undefined || hasKeyChanged(source)) return undefined
  const data = confirmedData(entry) as InfiniteData
  const step = { direction, pageParam, data, cursors: entry.meta as HeaderCursor[] | undefined }
  const load = (call: Call) => loadOne(source.pager, call, step)
  dropFlight(store, takeEntry(store, entry))
  const page = waitForFetch(store, entry, source, 0)
  fetchEntry(store, entry, { ...source, load }, direction)
  return page
}
