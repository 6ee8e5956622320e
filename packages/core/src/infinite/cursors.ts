import { throwUsageError } from '../checks/assert-option.ts'
import { shareStructure } from '../client/cache/structural-sharing.ts'
import { canonical } from '../data/canonical.ts'
import type { AnyInfiniteQuery, Direction, InfiniteData } from './options.ts'

/**
 * A page parameter that was read from response headers. An entry keeps it in place of the headers,
 * which may hold secrets. Entries are stored and dehydrated, so these fields are part of both
 * formats.
 */
export interface HeaderCursor {
  /** The parameter of the page whose headers were read. */
  readonly from: unknown
  readonly direction: Direction
  /** The parameter of the page next to it, or `null` if there is none. */
  readonly to: unknown
}

/**
 * Compares by value. `undefined` equals `null`, since JSON turns the one into the other in a list.
 */
export function isSameParam(first: unknown = null, second: unknown = null): boolean {
  try {
    return canonical(first, 'pageParam') === canonical(second, 'pageParam')
  } catch {
    // It holds something that cannot be signed, such as an SDK's own cursor, which goes by identity.
    return shareStructure(first, second) === first
  }
}

/** The outermost page, or page parameter, in a direction. */
export function atEdge(list: readonly unknown[], direction: Direction): unknown {
  return list.at(direction === 'next' ? -1 : 0)
}

/** The parameter of the page beyond the data, or `undefined` if there is none. */
export function paramBeyond(
  options: AnyInfiniteQuery,
  data: InfiniteData,
  cursors: readonly HeaderCursor[] | undefined,
  direction: Direction,
): unknown {
  if (!data.pages.length) return undefined
  const from = atEdge(data.pageParams, direction)
  const kept = cursors
    ?.filter((at) => at.direction === direction && isSameParam(at.from, from))
    .at(-1)
  return (kept ? kept.to : callGetParam(options, data, direction)) ?? undefined
}

/**
 * The header cursors, in both directions, of the page that has just been added at one end of
 * `data`.
 */
export function readCursors(
  options: AnyInfiniteQuery,
  data: InfiniteData,
  end: Direction,
  headers: Headers | undefined,
): HeaderCursor[] {
  const from = atEdge(data.pageParams, end)
  const alone = { pages: [atEdge(data.pages, end)], pageParams: [from] }
  return (['next', 'previous'] as const).flatMap((direction) => {
    let isFromHeaders = false
    // The other direction is read too, because `maxPages` may later make this page the outermost
    // there.
    const to = callGetParam(options, direction === end ? data : alone, direction, () => {
      isFromHeaders = true
      return headers
    })
    return isFromHeaders ? [{ from: from ?? null, direction, to: to ?? null }] : []
  })
}

/** Calls `getNextPageParam` or `getPreviousPageParam` on the outermost page. */
function callGetParam(
  options: AnyInfiniteQuery,
  { pages, pageParams }: InfiniteData,
  direction: Direction,
  getHeaders?: () => Headers | undefined,
): unknown {
  const getParam = direction === 'next' ? options.getNextPageParam : options.getPreviousPageParam
  const context = {
    pages,
    pageParam: atEdge(pageParams, direction),
    get headers() {
      // A page from a fetcher or from `setData` has no headers.
      return getHeaders?.() ?? new Headers()
    },
  }
  // Code written for TanStack Query takes this argument for the pages, and would silently end the
  // list.
  Object.defineProperty(context, 'length', { get: throwPositionalArguments })
  return getParam?.(atEdge(pages, direction), context)
}

export function throwPositionalArguments(): never {
  throwUsageError('`getNextPageParam` and `getPreviousPageParam` take (page, { pages, pageParam })')
}
