import { assertCount } from '../../checks/assert-option.ts'
import { toMs, type Duration } from '../../checks/duration.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import type { EpochListener } from '../../epoch/epoch.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { isRequestError, RequestError } from '../../errors/request-error.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import type { Middleware } from '../../options/request-options.ts'
import { isWorkerd, unlessLost } from '../../platform/lease.ts'
import type { Attempt } from '../../retry/attempt.ts'
import { callerSignals, throwIfAborted, unlessAborted } from '../interception/abort.ts'
import { labelOf, type MiddlewareContext, type Next } from '../interception/context.ts'
import { withChanges } from '../interception/copy-request.ts'
import { previewLaterToken } from '../interception/credentials/token-provider.ts'
import { dedupeKey, isForSenderOnly, snapshotRequest, type RequestSnapshot } from './dedupe-key.ts'
import { RecentResponses } from './recent-responses.ts'
import { completedRequest, SharedRequests, type SharedRequest } from './shared-requests.ts'
import { copyFor, toSharedResponse, type SharedResponse } from './shared-response.ts'

export interface DedupeOptions {
  /**
   * How long a successful response goes on being shared after it has arrived.
   * @default 0
   */
  window?: Duration | undefined
  /**
   * The most bytes that the window holds in all. A larger body is shared only by callers who joined
   * before that much of it had arrived.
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
  const sharedRequests = new SharedRequests(
    new RecentResponses(toMs(window, 'window'), maxBytes),
    maxBytes,
  )

  const middleware: Middleware = async (request, next, context) => {
    if (!context.isRead && !READ_METHODS.includes(request.method)) {
      // A read that began before the write ended may miss its change, such as a new login.
      sharedRequests.forgetAll()
      return next(request).finally(() => sharedRequests.forgetAll())
    }
    if (context.isStream) return next(request)
    const token = (await previewLaterToken(middleware, request, context))?.token
    const key = await dedupeKey(request, context, middleware, token)
    if (key === undefined) return next(request)
    throwIfAborted(request, context)

    const found = wantsNewResponse(request, context)
      ? undefined
      : sharedRequests.find(key, context.attempt > 1)
    if (found && isWorkerd())
      return (await joinWhenComplete(found, request, context)) ?? next(request)
    const sharedRequest =
      found ??
      sharedRequests.start(key, labelOf(request), (attempt) =>
        sendShared(request, next, context, attempt, snapshotRequest(request, token)),
      )
    return (await join(sharedRequest, !found, request, context)) ?? next(request)
  }

  async function sendShared(
    request: Request,
    next: Next,
    context: MiddlewareContext,
    attempt: Attempt,
    snapshot: RequestSnapshot,
  ): Promise<SharedResponse> {
    // The request is copied, since its own signal aborts when this one caller leaves.
    const response = await next(withChanges(request, { signal: attempt.signal }), attempt)
    const isPrivate = isForSenderOnly(snapshot, response, context)
    return toSharedResponse(response, attempt.signal, {
      isPrivate,
      sent: attemptInfoOf(context).sent,
    })
  }

  // A logout drops the recent responses, which belong to the last user.
  const onEpochEnd: EpochListener = ({ cause }) => cause === 'reset' && sharedRequests.forgetAll()
  return Object.assign(middleware, { onEpochEnd })
}

/** Whether a request rules out an earlier response, as the refetch after an invalidation does. */
function wantsNewResponse({ cache, headers }: Request, context: MiddlewareContext): boolean {
  const mode = attemptInfoOf(context).askedMode ?? cache
  const directives = `${headers.get('cache-control')} ${headers.get('pragma')}`
  return /no-cache|no-store|reload|max-age=0/i.test(`${mode} ${directives}`)
}

/**
 * On Workers, a stream or a signal belongs to the incoming request that made it. So another caller
 * cannot keep the sender's request going, and may have its body only when all of that has arrived.
 */
async function joinWhenComplete(
  { response, progress }: SharedRequest,
  request: Request,
  context: MiddlewareContext,
) {
  const isComplete =
    !progress ||
    (await unlessAborted(unlessLost(progress.lease, progress.isComplete), request, context))
  return isComplete ? join(completedRequest(response), false, request, context) : undefined
}

/**
 * Resolves to this caller's copy of the response, or to `undefined` if it must send its own request.
 * The leader is the caller whose request was sent.
 */
async function join(
  { callers, response }: SharedRequest,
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
    // The leader's client has changed user and aborted the request, but this caller still wants it.
    if (!isLeader && isRequestError(thrown, 'aborted') && !context.signal.aborted) return undefined
    // A control-flow error is meant for the leader's render, and this caller may be in another.
    if (!isLeader && controlFlowOf(thrown)) return undefined
    // Each caller gets its own copy of the error, on which its own attempts are counted.
    throw isRequestError(thrown) ? new RequestError(thrown.kind, thrown.message, thrown) : thrown
  }
}
