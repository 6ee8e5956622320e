import { toMs } from '../request/duration.ts'
import type { RequestSettings } from '../request/options.ts'
import { isTransient, type RetryOptions } from '../request/retry-policy.ts'
import { applySchema } from '../request/schema.ts'
import { withRetries, type Call } from './retry.ts'

/** Runs a user's function under the same retry, deadline and schema rules as a request. */
export function runFetcher(
  fetcher: (context: { signal: AbortSignal }) => unknown,
  options: RequestSettings & { retry: RetryOptions },
  call: Call,
): Promise<unknown> {
  // A fetcher's progress cannot be seen, so only a timeout that was asked for applies.
  const timeout = toMs(options.timeout ?? Infinity, 'timeout')
  return withRetries(
    {
      label: undefined,
      options,
      async run(attempt) {
        const data = await attempt.wait(fetcher({ signal: attempt.signal }), timeout, 'the fetcher')
        return applySchema(options.schema, data, undefined)
      },
      mayRepeat: () => true,
      // SDKs give a network failure no status, or status 0.
      isTransient: (error, statuses) =>
        (error.kind === 'thrown' && !error.status) || isTransient(error, statuses),
    },
    call,
  )
}
