import { assertFunctions } from '../../checks/assert-option.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { createError } from '../../errors/request-error.ts'
import type { Middleware, RequestOptions } from '../../options/request-options.ts'
import { callerSignals, onAnyAbort, unlessAborted } from '../interception/abort.ts'
import { isEventStream } from '../interception/body-chunks.ts'
import { labelOf, type MiddlewareContext } from '../interception/context.ts'
import { parentRequestOf } from '../interception/nested-requests.ts'
import { assertPositiveInteger } from '../interception/option-checks.ts'
import { RateLimiter, type RateOption } from './rate-limiter.ts'
import { Semaphore } from './semaphore.ts'
import { watchDownload } from './watch-download.ts'

export interface LimitConcurrencyOptions {
  /**
   * How many requests may be under way at once.
   * @default 6
   */
  max?: number | undefined
  /**
   * How many requests may start each second, or `{ limit, interval }`.
   * @default Infinity
   */
  rate?: RateOption | undefined
  /**
   * Ranks a request. The highest leaves the queue first.
   * @default the request's `meta.priority`, or else its `priority`: `'high'` is 1 and `'low'` is -1
   */
  priority?:
    | ((request: Request, context: MiddlewareContext) => number | RequestPriority | undefined)
    | undefined
}

const RANKS: Record<RequestPriority, number> = { high: 1, auto: 0, low: -1 }

/**
 * Queues requests so that only so many are under way. A request keeps its slot until its body has
 * arrived, and a stream until its headers have.
 *
 * @example
 * createClient({ middleware: [limitConcurrency({ max: 4, rate: { limit: 100, interval: '1m' } })] })
 */
export function limitConcurrency(options: LimitConcurrencyOptions = {}): Middleware {
  assertFactoryOptions(options, 'limitConcurrency')
  const { max = 6, rate = Infinity, priority } = options
  assertPositiveInteger(max, 'max')
  assertFunctions(options, 'priority')
  const semaphore = new Semaphore(max, new RateLimiter(rate))
  const awaitingHeaders = new WeakSet<RequestOptions>()

  return async (request, next, context) => {
    // A token refresh uses the slot of the request that is waiting for it.
    const parent = parentRequestOf(context)
    if (parent && awaitingHeaders.has(parent)) return next(request)

    const permit = semaphore.acquire(rankOf(request, context, priority?.(request, context)))
    const signals = callerSignals(request, context)
    const stopListening = onAnyAbort(signals, permit.release)
    const release = () => {
      stopListening()
      permit.release()
    }
    try {
      await unlessAborted(permit.granted, request, context)
      awaitingHeaders.add(context.options)
      const response = await next(request)
      if (!context.isStream && !isEventStream(response)) {
        return watchDownload(response, signals, release)
      }
      release()
      return response
    } catch (thrown) {
      release()
      throw thrown
    } finally {
      awaitingHeaders.delete(context.options)
    }
  }
}

function rankOf(request: Request, { options }: MiddlewareContext, chosen: unknown): number {
  const priority: unknown = chosen ?? options.meta?.priority ?? options.priority ?? 0
  const rank = typeof priority === 'string' ? RANKS[priority as RequestPriority] : priority
  if (typeof rank === 'number' && !Number.isNaN(rank)) return rank
  throw createError(labelOf(request), 'usage', '`priority` must be a number, high, auto or low')
}
