import { checkEach, type Check } from '../checks/check-each.ts'
import { toMs, type Duration } from '../checks/duration.ts'
import { headerOf } from '../errors/read-thrown.ts'
import type { RequestError } from '../errors/request-error.ts'
import {
  assertOption,
  assertChoice,
  assertCount,
  assertFunctions,
} from '../checks/assert-option.ts'
import {
  DEFAULT_DELAY,
  DEFAULT_FACTOR,
  DEFAULT_JITTER,
  DEFAULT_MAX_DELAY,
  DEFAULT_STATUSES,
} from './retry-defaults.ts'

export interface RetryOptions {
  /**
   * How many retries may follow the first attempt.
   * @default 3
   */
  limit?: number | undefined
  /**
   * The wait before the first retry.
   * @default '500ms'
   */
  delay?: Duration | undefined
  /**
   * The longest wait. A longer `Retry-After` fails the request at once.
   * @default '30s'
   */
  maxDelay?: Duration | undefined
  /**
   * How the wait grows from one retry to the next.
   * @default 'exponential'
   */
  backoff?: 'exponential' | 'linear' | 'constant' | undefined
  /**
   * What each exponential wait is multiplied by.
   * @default 2
   */
  factor?: number | undefined
  /**
   * The share of each wait, from 0 to 1, that may be taken off at random. `true` is a half.
   * @default true
   */
  jitter?: boolean | number | undefined
  /**
   * The statuses that are retried, besides network errors and timeouts.
   * @default [408, 425, 429, 500, 502, 503, 504]
   */
  statuses?: readonly number[] | undefined
  /**
   * Decides whether a failure is worth another attempt; `undefined` leaves that to the default
   * rule. A request that is unsafe to repeat is never retried, whatever this returns.
   */
  when?: ((error: RequestError, attempt: number) => boolean | undefined) | undefined
  /** Called before each wait, with the attempt that failed and the wait in milliseconds. */
  onRetry?: ((error: RequestError, attempt: number, delay: number) => unknown) | undefined
}

const CHECKS: Record<string, Check> = {
  limit: assertCount,
  factor: assertCount,
  backoff: (value, name) => assertChoice(value, name, ['exponential', 'linear', 'constant']),
  delay: toMs,
  maxDelay: toMs,
  jitter: (value, name) =>
    assertOption(Number(value) >= 0 && Number(value) <= 1, name, 'a boolean or 0 to 1'),
  statuses: (value, name) => assertOption(Array.isArray(value), name, 'an array'),
}

const EMPTY_POLICY: RetryOptions = {}

/** Expands a number or `false` to a policy. Throws a `usage` error for an invalid field. */
export function toRetryOptions(
  retry: number | false | RetryOptions | undefined,
  name = 'retry',
): RetryOptions {
  if (retry === undefined) return EMPTY_POLICY
  const policy = retry === false || typeof retry === 'number' ? { limit: Number(retry) } : retry
  assertOption(
    policy && typeof policy === 'object',
    name,
    'a number, false or an object; a function goes in its `when`',
  )
  checkEach(policy, CHECKS, `${name}.`)
  assertFunctions(policy, 'when', 'onRetry')
  return policy
}

/** Whether the same request might succeed later. */
export function isTransient(
  { kind, status }: RequestError,
  statuses: readonly number[] = DEFAULT_STATUSES,
): boolean {
  // The statuses are converted because a list from an environment variable holds strings.
  return kind === 'http' || kind === 'thrown'
    ? statuses.map(Number).includes(status as number)
    : kind === 'network' || kind === 'timeout'
}

export function maxDelayOf(policy: RetryOptions): number {
  return toMs(policy.maxDelay ?? DEFAULT_MAX_DELAY, 'maxDelay')
}

/** The wait after the given number of failures in a row. */
export function backoffDelay(policy: RetryOptions, failures: number): number {
  const { backoff, factor = DEFAULT_FACTOR, jitter = true } = policy
  const growth =
    backoff === 'constant' ? 1 : backoff === 'linear' ? failures : factor ** (failures - 1)
  // After many failures the growth is `Infinity`, and a zero delay times that is `NaN`.
  const delay = Math.min(
    toMs(policy.delay ?? DEFAULT_DELAY, 'delay') * growth || 0,
    maxDelayOf(policy),
  )
  return delay * (1 - Math.random() * (jitter === true ? DEFAULT_JITTER : Number(jitter)))
}

/** The milliseconds that a valid `Retry-After` asks for, in a response or an SDK's error. */
export function retryAfter(error: RequestError): number | undefined {
  const answer = error.kind === 'thrown' && !error.headers ? error.cause : error
  const value = headerOf(answer, 'retry-after') ?? ''
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value) * 1000
  // A clock that is behind the server's must not make the wait longer.
  const wait = parseDate(value) - Math.max(Date.now(), parseDate(headerOf(answer, 'date')) || 0)
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0)
}

/**
 * Parses an HTTP date. `Date.parse` alone finds a date in almost any text, and reads a date with no
 * zone as local time.
 */
function parseDate(text: string | null | undefined): number {
  return text?.match(/ \d\d:\d\d:\d\d /) ? Date.parse(text.replace(/( GMT)?$/, ' GMT')) : NaN
}
