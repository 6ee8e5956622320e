import { isPlainObject, MAX_DEPTH } from '../data/plain-data.ts'
import { throwUsageError } from '../checks/assert-option.ts'
import type { AnyInfiniteQuery, Direction, InfiniteData } from './options.ts'

/**
 * A parameter that was read from a page's response headers. Those are not kept, since they may
 * hold secrets and entries are stored and dehydrated, so this is. It is part of those formats.
 */
export interface HeaderCursor {
  /** The parameter of the page that it leads away from. */
  readonly from: unknown
  readonly direction: Direction
  readonly to: unknown
}

/** JSON turns an `undefined` in a list into `null`. */
export function isSameParam(first: unknown = null, second: unknown = null): boolean {
  return isEqual(first, second, 1)
}

/** Compares by value. The order of an object's keys does not count, as in a signature. */
function isEqual(first: any, second: any, depth: number): boolean {
  if (Object.is(first, second)) return true
  const both = [first, second]
  if (both.every((value) => value instanceof Date)) return Number(first) === Number(second)
  if (depth > MAX_DEPTH || !(both.every(Array.isArray) || both.every(isPlainObject))) return false
  const names = Object.keys(first)
  return (
    names.length === Object.keys(second).length &&
    names.every(
      (name) => Object.hasOwn(second, name) && isEqual(first[name], second[name], depth + 1),
    )
  )
}

/** Where the outermost page in a direction is, for `Array.at`. */
export function edgeOf(direction: Direction): number {
  return direction === 'next' ? -1 : 0
}

/** The parameter of the page beyond the data, or `undefined` if there is none. */
export function paramBeyond(
  options: AnyInfiniteQuery,
  data: InfiniteData,
  cursors: readonly HeaderCursor[] | undefined,
  direction: Direction,
): unknown {
  if (!data.pages.length) return undefined
  const from: unknown = data.pageParams.at(edgeOf(direction))
  const kept = cursors
    ?.filter((at) => at.direction === direction && isSameParam(at.from, from))
    .at(-1)
  return (kept ? kept.to : ask(options, data, direction)) ?? undefined
}

/** The cursors, in both directions, of the page that has just been added at one end of `data`. */
export function readCursors(
  options: AnyInfiniteQuery,
  data: InfiniteData,
  end: Direction,
  headers: Headers | undefined,
): HeaderCursor[] {
  const from: unknown = data.pageParams.at(edgeOf(end)) ?? null
  const alone = {
    pages: [data.pages.at(edgeOf(end))],
    pageParams: [data.pageParams.at(edgeOf(end))],
  }
  return (['next', 'previous'] as const).flatMap((direction) => {
    let isFromHeaders = false
    // The page becomes the outermost in the other direction once those beyond it are dropped.
    const to = ask(options, direction === end ? data : alone, direction, () => {
      isFromHeaders = true
      return headers
    })
    return isFromHeaders ? [{ from, direction, to: to ?? null }] : []
  })
}

function ask(
  options: AnyInfiniteQuery,
  { pages, pageParams }: InfiniteData,
  direction: Direction,
  getHeaders?: () => Headers | undefined,
): unknown {
  const getParam = direction === 'next' ? options.getNextPageParam : options.getPreviousPageParam
  const context = {
    pages,
    pageParam: pageParams.at(edgeOf(direction)),
    get headers() {
      // A fetcher's page has none, and neither has one that came from `setData`.
      return getHeaders?.() ?? new Headers()
    },
  }
  // Code that takes this for the list of pages would end the list without a word.
  Object.defineProperty(context, 'length', { get: refuseListArguments })
  return getParam?.(pages.at(edgeOf(direction)), context)
}

export function refuseListArguments(): never {
  throwUsageError('`getNextPageParam` and `getPreviousPageParam` take (page, { pages, pageParam })')
}
