import type { PreparedRequest } from '../request/prepare-request.ts'
import { createError, isRequestError, type RequestError } from '../errors/request-error.ts'
import type { Attempt } from '../retry/attempt.ts'
import { decode } from './decode.ts'
import { detailsOf, readBytes, type BodyLimits } from './read-body.ts'

/** By `response.type`, the responses whose status a browser gives as 0. */
const HIDDEN: Partial<Record<ResponseType, string>> = {
  opaque: "`mode: 'no-cors'` hides the response",
  opaqueredirect: "the server redirected, and `redirect: 'manual'` hides where to",
}

export function statusError(label: string, response: Response, body?: unknown): RequestError {
  const reason =
    HIDDEN[response.type] ?? `the server answered ${response.status} ${response.statusText}`.trim()
  return createError(label, 'http', reason, { ...detailsOf(response), body })
}

/** Throws the `http` error for a failing status, with as much of its body as can be read. */
export async function throwStatusError(
  { label, options: { parseJson } }: PreparedRequest,
  response: Response,
  attempt: Attempt,
  limits: BodyLimits,
): Promise<never> {
  let body: unknown
  try {
    // Running over the size limit must close the connection without hiding the status.
    const reading = attempt.branch()
    body = decode(label, response, await readBytes(response, reading, limits), { parseJson })
  } catch (error) {
    if (!isRequestError(error) || error.kind === 'timeout') throw error
    body = error.body
  }
  throw statusError(label, response, body)
}
