import { fieldOf, statusOf } from './read-thrown.ts'

/**
 * Types that an app sets once, by module augmentation. `errorBody` is the type of every
 * `error.body`, which nothing checks at run time.
 *
 * @example
 * declare module '@tidewell/core' {
 *   interface Register {
 *     errorBody: { code: string; message: string }
 *   }
 * }
 */
export interface Register {}

/** The type of `error.body`. A failure with no response, such as a timeout, has no body. */
type ErrorBody = Register extends { errorBody: infer Body } ? Body | undefined : unknown

/** Why a request failed. Later releases may add kinds. */
export type RequestErrorKind =
  | 'http'
  | 'network'
  | 'timeout'
  | 'aborted'
  | 'parse'
  | 'validation'
  | 'usage'
  | 'limit'
  | 'cache-miss'
  | 'circuit-open'
  | 'stream'
  | 'truncated'
  | 'thrown'

export interface ErrorDetails {
  status?: number | undefined
  body?: unknown
  headers?: Headers | undefined
  cause?: unknown
}

/** Every failure in Tidewell. Its message names the method, the path and the cause. */
export class RequestError extends Error {
  override readonly name = 'RequestError'
  declare readonly kind: RequestErrorKind
  /** The response's status, or the status on the error that a user's function threw. */
  declare readonly status: number | undefined
  /**
   * The decoded body of the response, or the payload of a stream's error event. `Register` types
   * it.
   */
  declare readonly body: ErrorBody
  /** The response's headers, if a response came. */
  declare readonly headers: Headers | undefined
  /** How many times the request was tried. */
  attempts = 0

  constructor(kind: RequestErrorKind, message: string, details: ErrorDetails = {}) {
    super(message, details)
    const { status, body, headers } = details
    Object.assign(this, { kind, status, body, headers })
  }
}

/**
 * Narrows a caught value, to one kind of failure if `kind` is given.
 *
 * @example
 * if (isRequestError(error, 'http') && error.status === 404) showNotFound()
 */
export function isRequestError<Kind extends RequestErrorKind = RequestErrorKind>(
  value: unknown,
  kind?: Kind,
): value is RequestError & { readonly kind: Kind } {
  return value instanceof RequestError && (!kind || value.kind === kind)
}

/** Makes an error about the request that `label` names, such as `GET /users`. */
export function createError(
  label: string | undefined,
  kind: RequestErrorKind,
  reason: string,
  details?: ErrorDetails,
): RequestError {
  return new RequestError(kind, label ? `${label}: ${reason}` : reason, details)
}

export function abortedError(label: string | undefined, cause?: unknown): RequestError {
  return createError(label, 'aborted', 'the request was aborted', { cause })
}

export function messageOf(thrown: unknown): string {
  const message = fieldOf(thrown, 'message') ?? thrown
  return typeof message === 'object' && message ? 'an object was thrown' : String(message)
}

/** Wraps what a user's function threw. A `RequestError` passes through. */
export function toRequestError(thrown: unknown, label?: string): RequestError {
  if (thrown instanceof RequestError) return thrown
  return createError(label, 'thrown', messageOf(thrown), {
    status: statusOf(thrown),
    cause: thrown,
  })
}
