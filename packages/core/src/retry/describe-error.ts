import { toRequestError, type RequestErrorKind } from '../errors/request-error.ts'
import { isTransient } from '../options/retry-policy.ts'

export interface ErrorDescription {
  title: string
  message: string
  /** Whether trying again may help. */
  retryable: boolean
}

type Wording = readonly [title: string, message: string]

const UNAVAILABLE: Wording = ['Service unavailable', 'The server has a problem. Try again soon.']
const UNREADABLE: Wording = ['Unexpected response', 'The answer from the server could not be read.']
const INTERRUPTED: Wording = ['Interrupted', 'The answer stopped before it was complete.']
const TOO_SLOW: Wording = ['Timed out', 'The server took too long to answer.']
const REJECTED: Wording = ['Request rejected', 'The server did not accept the request.']
const UNKNOWN: Wording = ['Something went wrong', 'The request could not be completed.']

const BY_KIND: Partial<Record<RequestErrorKind, Wording>> = {
  network: ['No connection', 'The server could not be reached. Check your connection.'],
  timeout: TOO_SLOW,
  aborted: ['Cancelled', 'The request was cancelled.'],
  parse: UNREADABLE,
  validation: UNREADABLE,
  limit: ['Too large', 'The answer from the server was too large.'],
  'cache-miss': ['Not available offline', 'There is no saved copy of this yet.'],
  'circuit-open': UNAVAILABLE,
  stream: INTERRUPTED,
  truncated: INTERRUPTED,
}

const BY_STATUS: Partial<Record<number, Wording>> = {
  401: ['Sign-in required', 'Sign in and try again.'],
  403: ['Not allowed', 'You do not have permission to do this.'],
  404: ['Not found', 'This does not exist, or it has been removed.'],
  408: TOO_SLOW,
  409: ['Conflict', 'This was changed in the meantime. Reload and try again.'],
  429: ['Too many requests', 'Wait a moment and try again.'],
}

/**
 * Describes any failure in plain English for a screen, with no URL and none of the server's text.
 */
export function describeError(thrown: unknown): ErrorDescription {
  const error = toRequestError(thrown)
  const { kind, status } = error
  const byStatus = status
    ? (BY_STATUS[status] ?? (status >= 500 ? UNAVAILABLE : REJECTED))
    : UNKNOWN
  const [title, message] = BY_KIND[kind] ?? byStatus
  const retryable = isTransient(error) || kind === 'truncated' || kind === 'circuit-open'
  return { title, message, retryable }
}
