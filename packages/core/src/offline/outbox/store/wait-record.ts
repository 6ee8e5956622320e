// What every sender must know about a write that waits: in other tabs, in a worker, after a reload.
// It is stored beside the write, whose own record never changes.

import { createError, type RequestError } from '../../../errors/request-error.ts'
import { randomId } from '../../internal/random-id.ts'

export interface WaitRecord {
  version: 1
  /**
   * Lets a sender tell a wait that it has already completed from a new one, whatever the clock
   * says.
   */
  id: string
  /** The status of the answer, or `0` if there was none. */
  status: number
  /** When the answer came, in milliseconds since 1970. */
  at: number
  /** The milliseconds from then that the server asked for, or `0`. */
  retryAfter: number
  /** When the write met the first 409 that may be about its own earlier attempt. */
  conflictSince: number | null
}

export function createWaitRecord(
  { status = 0 }: RequestError,
  retryAfter: number,
  conflictSince: number | null,
): WaitRecord {
  return { version: 1, id: randomId(), status, at: Date.now(), retryAfter, conflictSince }
}

/** Gives `undefined` for a damaged record, which must not hold its write up. */
export function readWaitRecord(value: unknown): WaitRecord | undefined {
  const record = Object(value) as WaitRecord
  const { version, id, status, at, retryAfter, conflictSince } = record
  const hasNumbers = [status, at, retryAfter, conflictSince ?? 0].every(Number.isFinite)
  return version === 1 && typeof id === 'string' && hasNumbers ? record : undefined
}

/** What is left of the server's `Retry-After`: never more than it asked for. */
export function timeLeft({ at, retryAfter }: WaitRecord): number {
  return Math.max(retryAfter - Math.max(Date.now() - at, 0), 0)
}

/** The error that explains the wait, for a sender that did not see the server's answer. */
export function waitError(label: string, record: WaitRecord): RequestError {
  const { status } = record
  const seconds = String(Math.ceil(timeLeft(record) / 1000))
  const reason = `the server answered ${status}, and its Retry-After has ${seconds} s to run`
  return createError(label, 'http', reason, {
    status,
    headers: new Headers({ 'retry-after': seconds }),
  })
}
