import type { QueryState } from '@tidewell/core'
import type { Binding } from './binding.ts'

type Activity = Pick<QueryState, 'isFetching' | 'isPending' | 'isPlaceholderData'>

/** Lets `await` wait for a query's first data or error. It gives the same refs, without `then`. */
export function toAwaitable<Result extends object, State extends Activity>(
  binding: Binding<State>,
  result: Result,
): Result & PromiseLike<Result> {
  const then: PromiseLike<Result>['then'] = (onSettled, onRejected) =>
    binding
      .settle(isLoading)
      .then(() => result)
      .then(onSettled, onRejected)
  // Not enumerable, or an object that the result is spread into would be taken for a promise.
  // oxlint-disable-next-line unicorn/no-thenable
  return Object.defineProperty({ ...result }, 'then', { value: then }) as Result &
    PromiseLike<Result>
}

function isLoading({ isFetching, isPending, isPlaceholderData }: Activity): boolean {
  return isFetching && (isPending || isPlaceholderData)
}
