import { detail } from '../../checks/assert-option.ts'
import { createError, isRequestError, type RequestError } from '../../errors/request-error.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Attempt } from '../../retry/attempt.ts'
import { notAResponseError } from '../sending/fetch-errors.ts'
import { decode } from './decode.ts'
import type { BodyLimits } from './limits.ts'
import { detailsOf, readBytes } from './read-body.ts'

/** By `response.type`, why a browser gives a response's status as 0. */
const HIDDEN_STATUS_REASONS: Partial<Record<ResponseType, string>> = {
  opaque: "`mode: 'no-cors'` hides the response",
  opaqueredirect: "the server redirected, and `redirect: 'manual'` hides where to",
}

export function statusError(label: string, response: Response, body?: unknown): RequestError {
  const { status, statusText, type } = response
  // For a hidden status, the production build gives only the response's type.
  const reason =
    detail(HIDDEN_STATUS_REASONS[type] ?? '') ||
    `the server answered ${status || type} ${statusText}`.trim()
  return createError(label, 'http', reason, detailsOf(response, body))
}

/** Throws the `http` error for a failing status, with as much of its body as can be read. */
export async function throwStatusError(
  { label, options: { parseJson } }: PreparedRequest,
  response: Response,
  attempt: Attempt,
  limits: BodyLimits,
): Promise<never> {
  if (response.status === undefined) throw notAResponseError(label)
  let body: unknown
  try {
    // Read on a branch, so that a body over `maxBytes` closes the connection but the error stays
    // `http`.
    const reading = attempt.branch()
    body = decode(label, response, await readBytes(response, reading, limits), { parseJson })
  } catch (error) {
    if (!isRequestError(error) || error.kind === 'timeout') throw error
    body = error.body
  }
  throw statusError(label, response, body)
}
