import { send } from '../../http/send.ts'
import type { Outcome } from '../../mutation/write.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import { createError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import type { RetryOptions } from '../../options/retry-policy.ts'
import { rejectIfLate } from '../../platform/time-limit.ts'
import { ArrivalWatch } from './arrival-watch.ts'
import type { Item } from './item.ts'
import type { Queue } from './queue.ts'
import { labelOf } from './report.ts'
import { exceedsKeepalive, withoutKeepalive } from './stored-keepalive.ts'
import { fromStoredRequest } from './stored-request.ts'
import { hasLostFile, lastingFault } from './unsendable.ts'
import { conflictTimeLeft, isFinal } from './verdict.ts'

export interface Attempted {
  readonly outcome: Outcome
  /** Whether that is the write's outcome, and not just this attempt's. */
  readonly isOver: boolean
  readonly policy: RetryOptions
  /** Whether the server may still be at work on this attempt. */
  readonly mayHaveArrived?: boolean
  /** Set if the write waits only because a 409 may be about an earlier attempt: when that began. */
  readonly conflictSince?: number
}

/** Sends a write once, with the client's headers and middleware as they are now. Never rejects. */
export async function attempt(
  queue: Queue,
  item: Item,
  signals: AbortSignal[],
): Promise<Attempted> {
  const { clientState } = queue
  const { id, record, caller, failureCount } = item
  const watch = new ArrivalWatch()
  let policy: RetryOptions = {}
  let label = ''
  clientState.counts.writes++
  try {
    const request = fromStoredRequest(clientState.defaults, record!.request, id, caller?.own)
    policy = request.options.retry
    label = request.label
    const { data } = await send(forOneAttempt(request, watch), { signals })
    return { outcome: { data, error: null }, isOver: true, policy }
  } catch (thrown) {
    const cause = toRequestError(thrown)
    const refusal = await lastingRefusal(queue, item, cause)
    const error = Object.assign(refusal ?? cause, { attempts: failureCount + 1 })
    // Without its caller, a bad option may be this client's and not the write's.
    const isRefused = !!refusal || (error.kind === 'usage' && !!caller && !failureCount)
    // A `headers` function or a middleware may throw the answer to its own request, as for a token.
    const isAnotherRequests =
      !!error.headers && !watch.isAnswered && !error.message.startsWith(`${label}:`)
    const isOver = isRefused || (!isAnotherRequests && isFinal(error, policy))
    const mayHaveArrived = watch.mayHaveArrived(error)
    const failed = { outcome: { data: undefined, error }, isOver, policy, mayHaveArrived }
    if (!isOver || error.status !== 409 || !(mayHaveArrived || item.mayHaveArrived)) return failed
    const conflictSince = Math.min(item.wait?.conflictSince ?? Infinity, Date.now())
    return { ...failed, isOver: !conflictTimeLeft(conflictSince), conflictSince }
  } finally {
    clientState.counts.writes--
  }
}

function forOneAttempt(request: PreparedRequest, watch: ArrivalWatch): PreparedRequest {
  // A write that is stored has been promised to go, and it needs no `keepalive` to outlive its page.
  const { options } = exceedsKeepalive(request) ? withoutKeepalive(request) : request
  const middleware = options.middleware?.length ? [...options.middleware, watch.middleware] : []
  // The outbox does the retrying, so that no tab holds the lock while it waits.
  return { ...request, options: { ...options, middleware, retry: { limit: 0 } } }
}

/** The error for a write that no later attempt could send either. */
async function lastingRefusal(
  queue: Queue,
  item: Item,
  cause: RequestError,
): Promise<RequestError | undefined> {
  const record = item.record!
  let fault = lastingFault(record.request, cause)
  if (!fault && cause.kind === 'network' && (await isFileLostForGood(queue, item))) {
    fault = 'a file in its `body` has been changed or deleted, and cannot be read'
  }
  return fault ? createError(labelOf(record), 'usage', fault, { cause }) : undefined
}

/** The storage may have its own copy of a lost file, which the next attempt then sends. */
async function isFileLostForGood({ shelf, settings }: Queue, item: Item): Promise<boolean> {
  const { request } = item.record!
  if (!(await hasLostFile(request.body))) return false
  try {
    const stored = await rejectIfLate(settings.storageTimeout, shelf.read(item.key!))
    if (stored) request.body = stored.request.body
  } catch {
    return false
  }
  return hasLostFile(request.body)
}
