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
  /** The response's status, or the numeric `status` of what a user's function threw. */
  declare readonly status: number | undefined
  /** The decoded body of the response, or the payload of a stream's error event. */
  declare readonly body: unknown
  /** The response's headers, if a response came. */
  declare readonly headers: Headers | undefined
  /** How many times the request was tried. */
  attempts = 0

  constructor(kind: RequestErrorKind, message: string, details: ErrorDetails = {}) {
    super(message, details)
    this.kind = kind
    this.status = details.status
    this.body = details.body
    this.headers = details.headers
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
export function failure(
  label: string | undefined,
  kind: RequestErrorKind,
  reason: string,
  details?: ErrorDetails,
): RequestError {
  return new RequestError(kind, label ? `${label}: ${reason}` : reason, details)
}

export function abortedError(label: string | undefined, cause?: unknown): RequestError {
  return failure(label, 'aborted', 'the request was aborted', { cause })
}

export function messageOf(thrown: unknown): string {
  const message = (thrown as Partial<Error> | null | undefined)?.message ?? thrown
  return typeof message === 'object' && message ? 'an object was thrown' : String(message)
}

/** Wraps what a user's function threw. A `RequestError` passes through. */
export function toRequestError(thrown: unknown, label?: string): RequestError {
  if (thrown instanceof RequestError) return thrown
  const status = (thrown as { status?: unknown } | null | undefined)?.status
  return failure(label, 'thrown', messageOf(thrown), {
    status: typeof status === 'number' ? status : undefined,
    cause: thrown,
  })
}
