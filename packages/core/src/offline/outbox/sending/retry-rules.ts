import { HTML_TYPE } from '../../../data/content-types.ts'
import type { RequestError } from '../../../errors/request-error.ts'
import { retryAfter, type RetryOptions } from '../../../options/retry-policy.ts'
import { callSafely } from '../../../platform/call-safely.ts'

/** Statuses below 500 that ask for credentials or a later attempt, and do not reject the write. */
const RETRY_LATER_STATUSES = [401, 407, 408, 425, 429]
/** Statuses from 500 up that time will not change. */
const PERMANENT_STATUSES = [501, 505]

/** How long a write waits on 409s that may mean its own earlier attempt is still running. */
const CONFLICT_TIMEOUT = 60_000

/**
 * Whether an error is the server's final answer. A retry policy can only make fewer errors final.
 */
export function isFinal(error: RequestError, policy: RetryOptions): boolean {
  const { kind, status, headers } = error
  if (status === undefined || kind === 'thrown') return false
  if (callSafely(policy.when, error, error.attempts) || policy.statuses?.includes(status))
    return false
  // A login page or a captive portal has answered in the server's place.
  if (kind === 'parse') return !HTML_TYPE.test(headers?.get('content-type') ?? '')
  // A 409 with `Retry-After` says that the server is still processing the same idempotency key.
  if (status === 409) return retryAfter(error) === undefined
  return status >= 500
    ? PERMANENT_STATUSES.includes(status)
    : !RETRY_LATER_STATUSES.includes(status)
}

/** How much longer a write may be retried on 409s, if the first one came at `since`. */
export function conflictTimeLeft(since: number): number {
  return Math.max(since + CONFLICT_TIMEOUT - Date.now(), 0)
}

/**
 * The server's `Retry-After`. One of 0 counts as none, so that repeating it cannot make a busy
 * loop.
 */
export function serverDelay(error: RequestError): number | undefined {
  return retryAfter(error) || undefined
}
