import { shareStructure } from '../client/cache/structural-sharing.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import { reuseError } from '../data/reuse-if-same.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'

/** Data, and what `select` made of it. */
export interface Projection {
  readonly input: unknown
  readonly select: ResolvedQuery['options']['select']
  readonly output: unknown
  readonly error?: RequestError
}

/**
 * Runs `select`. If it throws, the last output is kept, provided that it is shown for this request.
 */
export function select(
  input: unknown,
  resolved: ResolvedQuery,
  last?: Projection,
  isShowing = false,
): Projection {
  const selector = resolved.options.select
  const isKnown = last && last.input === input && last.select === selector
  if (isKnown && (isShowing || !last.error)) return last
  try {
    return {
      input,
      select: selector,
      output: selector ? shareStructure(last?.output, selector(input)) : input,
    }
  } catch (thrown) {
    const error = reuseError(last?.error, toRequestError(thrown))
    return { input, select: selector, output: isShowing ? last?.output : undefined, error }
  }
}

/** What to show while there is no data, from `keepPreviousData` or `placeholderData`. */
export function toPlaceholder(
  resolved: ResolvedQuery,
  previous: Projection | undefined,
  last: Projection | undefined,
): Projection | undefined {
  const { keepPreviousData, placeholderData } = resolved.options
  if (keepPreviousData && previous && !previous.error) return previous
  try {
    const data: unknown =
      typeof placeholderData === 'function' ? placeholderData(previous?.input) : placeholderData
    return data === undefined
      ? undefined
      : select(shareStructure(last?.input, data), resolved, last)
  } catch (thrown) {
    const error = reuseError(last?.error, toRequestError(thrown))
    return { input: undefined, select: undefined, output: undefined, error }
  }
}
