import type { Entry } from '../client/cache/entry.ts'
import { confirmedData } from '../client/cache/overlay.ts'
import type { LoadResult } from '../client/options/resolve-query.ts'
import type { RequestControls } from '../retry/retry.ts'
import { atEdge, isSameParam, paramBeyond, readCursors, type HeaderCursor } from './cursors.ts'
import type { AnyInfiniteQuery, Direction, InfiniteData } from './options.ts'

/** An infinite query's options, and how to load one of its pages, with retries of its own. */
export interface Pager {
  readonly options: AnyInfiniteQuery
  loadPage(
    pageParam: unknown,
    controls: RequestControls,
  ): Promise<{ data: unknown; headers?: Headers }>
}

/**
 * Loads the pages anew, in order. Each parameter comes from the page just loaded, so none is stale.
 */
export async function loadAllPages(
  pager: Pager,
  controls: RequestControls,
  current: Partial<InfiniteData> | null | undefined,
): Promise<LoadResult> {
  const { options } = pager
  const { maxPages = Infinity, refetchPages, initialPageParam } = options
  const held = current?.pageParams ?? []
  const count = refetchPages === 'first' ? 1 : Math.min(held.length, maxPages)
  const cursors: HeaderCursor[] = []
  let data: InfiniteData = { pages: [], pageParams: [] }
  let pageParam: unknown = held[0] ?? initialPageParam
  do {
    const page = await pager.loadPage(pageParam, controls)
    data = addPage(data, 'next', page.data, pageParam)
    cursors.push(...readCursors(options, data, 'next', page.headers))
    pageParam = paramBeyond(options, data, cursors, 'next')
  } while (pageParam !== undefined && data.pages.length < count)
  return { data, meta: cursors }
}

/** Makes the load of one more page, to be added to whatever the entry holds when the page comes. */
export function toAdjacentLoad(
  pager: Pager,
  entry: Entry,
  direction: Direction,
  pageParam: unknown,
): (controls: RequestControls) => Promise<LoadResult> {
  const { options } = pager
  const data = confirmedData(entry) as InfiniteData
  const cursors = (entry.meta ?? []) as HeaderCursor[]
  return async (controls) => {
    const page = await pager.loadPage(pageParam, controls)
    const add = (to: InfiniteData) => addPage(to, direction, page.data, pageParam, options.maxPages)
    const expected = add(data)
    const kept = cursors.filter(({ from }) =>
      expected.pageParams.some((held) => isSameParam(held, from)),
    )
    const anchor = atEdge(data.pageParams, direction)
    return {
      meta: [...kept, ...readCursors(options, expected, direction, page.headers)],
      update(now: InfiniteData | null) {
        // If the page that the new one follows has been removed, adding it would leave a gap.
        const isAnchored = now?.pages?.length && now.pageParams?.length
        return isAnchored && isSameParam(atEdge(now.pageParams, direction), anchor) ? add(now) : now
      },
    }
  }
}

function addPage(
  data: InfiniteData,
  direction: Direction,
  page: unknown,
  pageParam: unknown,
  maxPages = Infinity,
): InfiniteData {
  const add = (list: unknown[], item: unknown) =>
    direction === 'next' ? [...list, item].slice(-maxPages) : [item, ...list].slice(0, maxPages)
  return { ...data, pages: add(data.pages, page), pageParams: add(data.pageParams, pageParam) }
}
