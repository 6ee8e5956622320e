import { createError, toRequestError, type RequestError } from '../../../errors/request-error.ts'
import { send } from '../../../http/send.ts'
import type { WriteOutcome } from '../../../mutation/write.ts'
import type { RetryOptions } from '../../../options/retry-policy.ts'
import { rejectIfLate } from '../../../platform/time-limit.ts'
import type { PreparedRequest } from '../../../request/prepare-request.ts'
import type { QueueItem } from '../queue/queue-item.ts'
import { labelOf } from '../queue/report-outcome.ts'
import type { WriteQueue } from '../queue/write-queue.ts'
import { exceedsKeepalive, withoutKeepalive } from '../store/stored-keepalive.ts'
import { fromStoredRequest } from '../store/stored-request.ts'
import { DeliveryTracker } from './delivery-tracker.ts'
import { conflictTimeLeft, isFinal } from './retry-rules.ts'
import { hasLostFile, permanentFault } from './unsendable.ts'

export interface AttemptResult {
  readonly outcome: WriteOutcome
  /** Whether the outcome is final. If not, the write stays queued. */
  readonly isOver: boolean
  readonly policy: RetryOptions
  /** Whether the server may still be at work on this attempt. */
  readonly mayHaveArrived?: boolean
  /**
   * When the first 409 came. Set if the write waits only because that may be about an earlier
   * attempt.
   */
  readonly conflictSince?: number
}

/** Sends a write once, with the client's headers and middleware as they are now. Never rejects. */
export async function attemptWrite(
  queue: WriteQueue,
  item: QueueItem,
  signals: AbortSignal[],
): Promise<AttemptResult> {
  const { clientState } = queue
  const { id, record, mutateCall, failureCount } = item
  const tracker = new DeliveryTracker()
  let policy: RetryOptions = {}
  let label = ''
  clientState.counts.writes++
  try {
    const request = fromStoredRequest(clientState.defaults, record!.request, id, mutateCall?.own)
    policy = request.options.retry
    label = request.label
    const { data } = await send(forOneAttempt(request, tracker), { signals })
    return { outcome: { data, error: null }, isOver: true, policy }
  } catch (thrown) {
    const cause = toRequestError(thrown)
    const unsendable = await unsendableError(queue, item, cause)
    const error = Object.assign(unsendable ?? cause, { attempts: failureCount + 1 })
    // A usage error is final only on the first attempt by the client that made the write. Later it
    // may come from this client's options, and another client could send the write.
    const isRefused = !!unsendable || (error.kind === 'usage' && !!mutateCall && !failureCount)
    // The error may be the answer to a request that `headers` or a middleware made, as for a token.
    const isFromOtherRequest =
      !!error.headers && !tracker.isAnswered && !error.message.startsWith(`${label}:`)
    const isOver = isRefused || (!isFromOtherRequest && isFinal(error, policy))
    const mayHaveArrived = tracker.mayHaveArrived(error)
    const failed = { outcome: { data: undefined, error }, isOver, policy, mayHaveArrived }
    if (!isOver || error.status !== 409 || !(mayHaveArrived || item.mayHaveArrived)) return failed
    const conflictSince = Math.min(item.wait?.conflictSince ?? Infinity, Date.now())
    return { ...failed, isOver: !conflictTimeLeft(conflictSince), conflictSince }
  } finally {
    clientState.counts.writes--
  }
}

function forOneAttempt(request: PreparedRequest, tracker: DeliveryTracker): PreparedRequest {
  // A stored write outlives its page anyway, so it drops `keepalive` if its body is too large for
  // that.
  const { options } = exceedsKeepalive(request) ? withoutKeepalive(request) : request
  const middleware = options.middleware?.length ? [...options.middleware, tracker.middleware] : []
  // The outbox does the retrying, so that no tab holds the lock while it waits.
  return { ...request, options: { ...options, middleware, retry: { limit: 0 } } }
}

/** The error for a write that no later attempt could send either. */
async function unsendableError(
  queue: WriteQueue,
  item: QueueItem,
  cause: RequestError,
): Promise<RequestError | undefined> {
  const record = item.record!
  let fault = permanentFault(record.request, cause)
  if (!fault && cause.kind === 'network' && (await isFileLostForGood(queue, item))) {
    fault = 'a file in its `body` has been changed or deleted, and cannot be read'
  }
  return fault ? createError(labelOf(record), 'usage', fault, { cause }) : undefined
}

/** The storage may have its own copy of a lost file, which the next attempt then sends. */
async function isFileLostForGood(
  { store, settings }: WriteQueue,
  item: QueueItem,
): Promise<boolean> {
  const { request } = item.record!
  if (!(await hasLostFile(request.body))) return false
  try {
    const stored = await rejectIfLate(settings.storageTimeout, store.read(item.key!))
    if (stored) request.body = stored.request.body
  } catch {
    return false
  }
  return hasLostFile(request.body)
}
