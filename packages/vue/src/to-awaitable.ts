import type { QueryState } from '@tidewell/core'
import type { BoundHandle } from './bound-handle.ts'

type LoadingFlags = Pick<QueryState, 'isFetching' | 'isPending' | 'isPlaceholderData'>

/**
 * Makes a result awaitable until the query's first data or error. Awaiting gives the same refs,
 * without `then`.
 */
export function toAwaitable<Result extends object, State extends LoadingFlags>(
  bound: BoundHandle<State>,
  result: Result,
): Result & PromiseLike<Result> {
  const then: PromiseLike<Result>['then'] = (onSettled, onRejected) =>
    bound
      .waitWhile(isLoading)
      .then(() => result)
      .then(onSettled, onRejected)
  // `then` is not enumerable, or spreading the result would make another object look like a
  // promise.
  // oxlint-disable-next-line unicorn/no-thenable
  return Object.defineProperty({ ...result }, 'then', { value: then }) as Result &
    PromiseLike<Result>
}

function isLoading({ isFetching, isPending, isPlaceholderData }: LoadingFlags): boolean {
  return isFetching && (isPending || isPlaceholderData)
}
