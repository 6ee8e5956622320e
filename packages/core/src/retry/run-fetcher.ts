import { toMs } from '../checks/duration.ts'
import type { RequestSettings } from '../options/request-options.ts'
import { isTransient, type RetryOptions } from '../options/retry-policy.ts'
import { applySchema } from '../options/schema.ts'
import type { Attempt } from './attempt.ts'
import { Retries, type RequestControls, type RetryableWork } from './retry.ts'

type Fetcher = (context: { signal: AbortSignal }) => unknown
type FetcherSettings = RequestSettings & { retry: RetryOptions }

/** Runs a user's function under the same retry, deadline and schema rules as a request. */
export function runFetcher(
  fetcher: Fetcher,
  options: FetcherSettings,
  controls: RequestControls,
  isForgottenOnAbort = false,
): Promise<unknown> {
  const { schema } = options
  const run: RetryableWork<unknown>['run'] = (attempt) => {
    attempt.isSent = true
    const data = fetcher(new FetcherContext(attempt))
    return schema ? Promise.resolve(data).then((own) => applySchema(schema, own, undefined)) : data
  }
  // A fetcher's progress cannot be seen, so it has no timeout unless the options set one.
  const timeout = toMs(options.timeout ?? Infinity, 'timeout')
  return new Retries(
    {
      options,
      run,
      timeout,
      mayRepeat: always,
      isTransient: isTransientForFetcher,
      isForgottenOnAbort,
    },
    controls,
  ).run()
}

const always = () => true

/** SDKs give a network failure no status, or status 0. */
export const isTransientForFetcher: typeof isTransient = (error, statuses) =>
  (error.kind === 'thrown' && !error.status) || isTransient(error, statuses)

/**
 * A fetcher's argument. `signal` is made on first use, by an own getter so that a spread keeps it.
 */
class FetcherContext {
  static readonly #SIGNAL = {
    enumerable: true,
    get(this: FetcherContext) {
      return this.#attempt.signal
    },
  }

  declare readonly signal: AbortSignal
  readonly #attempt: Attempt

  constructor(attempt: Attempt) {
    this.#attempt = attempt
    Object.defineProperty(this, 'signal', FetcherContext.#SIGNAL)
  }
}
