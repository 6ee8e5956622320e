import type { Attempt } from '../../retry/attempt.ts'
import type { EpochListener } from '../../epoch/epoch.ts'
import { isWorkerd, unlessLost } from '../../platform/lease.ts'
import { attemptInfoOf } from '../../http/attempt-info.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { toMs, type Duration } from '../../checks/duration.ts'
import type { Middleware } from '../../options/request-options.ts'
import { isRequestError, RequestError } from '../../errors/request-error.ts'
import { assertCount } from '../../checks/assert-option.ts'
import { callerSignals, throwIfAborted, unlessAborted } from '../interception/abort.ts'
import { labelOf, type MiddlewareContext, type Next } from '../interception/context.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import { withChanges } from '../interception/copy-request.ts'
import { previewLaterToken } from '../interception/credentials/token-provider.ts'
import { finished, Flights, type Flight } from './shared-requests.ts'
import { RecentResponses } from './recent-responses.ts'
import { isForSenderOnly, shareKey, toSeen, type Seen } from './dedupe-key.ts'
import { copyFor, toShared, type SharedResponse } from './shared-response.ts'

export interface DedupeOptions {
  /**
   * How long a successful response goes on being shared after it has arrived.
   * @default 0
   */
  window?: Duration | undefined
  /**
   * The most that the window holds in all. A larger body is shared only by those who asked early.
   * @default 8 MiB
   */
  maxBytes?: number | undefined
}

const READ_METHODS = ['GET', 'HEAD', 'OPTIONS', 'QUERY']

/**
 * Lets identical reads share one response. Each caller has its own body and its own abort. Put it
 * after any middleware of yours that adds credentials, so that it can tell users apart.
 *
 * @example
 * const http = createHttp({ middleware: [dedupe({ window: '1s' })] })
 */
export function dedupe(options: DedupeOptions = {}): Middleware {
  assertFactoryOptions(options, 'dedupe')
  const { window = 0, maxBytes = 8 * 1024 * 1024 } = options
  assertCount(maxBytes, 'maxBytes')
  const flights = new Flights(new RecentResponses(toMs(window, 'window'), maxBytes), maxBytes)

  const middleware: Middleware = async (request, next, context) => {
    if (!context.isRead && !READ_METHODS.includes(request.method)) {
      // A read that began before the write ended may not show it. Nor may it show a new login.
      flights.forgetAll()
      return next(request).finally(() => flights.forgetAll())
    }
    if (context.isStream) return next(request)
    const token = (await previewLaterToken(middleware, request, context))?.token
    const key = await shareKey(request, context, middleware, token)
    if (key === undefined) return next(request)
    throwIfAborted(request, context)

    const found = wantsNewResponse(request, context)
      ? undefined
      : flights.find(key, context.attempt > 1)
    if (found && isWorkerd()) return (await joinWhole(found, request, context)) ?? next(request)
    const activeFetch =
      found ??
      flights.start(key, labelOf(request), (shared) =>
        lead(request, next, context, shared, toSeen(request, token)),
      )
    return (await join(activeFetch, !found, request, context)) ?? next(request)
  }

  async function lead(
    request: Request,
    next: Next,
    context: MiddlewareContext,
    shared: Attempt,
    seen: Seen,
  ): Promise<SharedResponse> {
    // A copy, since the original's signal aborts with this caller.
    const response = await next(withChanges(request, { signal: shared.signal }), shared)
    const isPrivate = isForSenderOnly(seen, response, context)
    return toShared(response, shared.signal, { isPrivate, sent: attemptInfoOf(context).sent })
  }

  // Signing out also empties the memory.
  const onEpochEnd: EpochListener = ({ cause }) => cause === 'reset' && flights.forgetAll()
  return Object.assign(middleware, { onEpochEnd })
}

/** A refetch after an invalidation or a write comes as `no-cache`. */
function wantsNewResponse({ cache, headers }: Request, context: MiddlewareContext): boolean {
  const mode = attemptInfoOf(context).askedMode ?? cache
  const directives = `${headers.get('cache-control')} ${headers.get('pragma')}`
  return /no-cache|no-store|reload|max-age=0/i.test(`${mode} ${directives}`)
}

/**
 * On Workers, a stream or a signal belongs to the incoming request that made it. So another caller
 * cannot keep the sender's request going, and may have its body only when all of that has arrived.
 */
async function joinWhole(
  { response, progress }: Flight,
  request: Request,
  context: MiddlewareContext,
) {
  const isWhole =
    !progress ||
    (await unlessAborted(unlessLost(progress.lease, progress.isWhole), request, context))
  return isWhole ? join(finished(response), false, request, context) : undefined
}

/** This caller's copy of the response, unless it turns out that it may not have one. */
async function join(
  { callers, response }: Flight,
  isLeader: boolean,
  request: Request,
  context: MiddlewareContext,
): Promise<Response | undefined> {
  const leave = callers.join()
  try {
    const shared = await unlessAborted(response, request, context)
    if (isLeader || !shared.isPrivate) {
      // An earlier `httpCache` goes by this to tell whose response it is.
      attemptInfoOf(context).sent = shared.sent
      return copyFor(shared, { signals: callerSignals(request, context), isLeader, leave })
    }
    leave()
    return undefined
  } catch (thrown) {
    leave()
    // The sender's user has changed, and this caller's has not.
    if (!isLeader && isRequestError(thrown, 'aborted') && !context.signal.aborted) return undefined
    // It steers the sender's render, and this caller may be part of another.
    if (!isLeader && controlFlowOf(thrown)) return undefined
    // Each caller counts its own attempts on the error.
    throw isRequestError(thrown) ? new RequestError(thrown.kind, thrown.message, thrown) : thrown
  }
}
