import { toMs } from '../checks/duration.ts'
import type { RequestOptions } from '../options/request-options.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { applySchema } from '../options/schema.ts'
import type { Attempt } from '../retry/attempt.ts'
import { bypassesCaches, DEFAULT_TIMEOUT } from './call-fetch.ts'
import { decode } from './decode.ts'
import { exchange } from './exchange.ts'
import { detailsOf, readBytes, type BodyLimits } from './read-body.ts'
import { withRetries, type RequestControls } from '../retry/retry.ts'
import { throwStatusError } from './status-error.ts'

/** A decoded response. */
export interface HttpResponse<Data = unknown> {
  data: Data
  status: number
  headers: Headers
}

const DEFAULT_MAX_BYTES = 128 * 1024 * 1024
export const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'QUERY']

/** Sends a request, with retries, and decodes its response. */
export function send(request: PreparedRequest, call: RequestControls): Promise<HttpResponse> {
  const { label, options, method } = request
  const limits = limitsOf(request)
  const overrides: RequestInit | undefined =
    call.revalidate && !bypassesCaches(options.cache) ? { cache: 'no-cache' } : undefined

  return sendAttempts(request, call, async (attempt) => {
    attempt.isRead = !!call.isRead
    attempt.isRefill = !!call.isRefill
    const response = await exchange(request, attempt, limits, overrides)
    // Under `mode: 'no-cors'` the status is hidden, so any answer is a success with no body.
    if (!response.ok && response.type !== 'opaque')
      await throwStatusError(request, response, attempt, limits)
    const bytes = await readBytes(response, attempt, limits)
    // A mocked `fetch` may answer a HEAD with a body.
    const body = method === 'HEAD' ? null : decode(label, response, bytes, options)
    const { schema } = options
    const data = schema ? await applySchema(schema, body, label, detailsOf(response)) : body
    return { data, status: response.status, headers: response.headers }
  })
}

export function limitsOf({ options }: PreparedRequest): BodyLimits {
  return { gap: gapOf(options), maxBytes: options.maxBytes ?? DEFAULT_MAX_BYTES }
}

/** Runs `run` for each attempt, and repeats it only where a second copy can do no harm. */
export function sendAttempts<Result>(
  { label, options, method, body }: PreparedRequest,
  call: RequestControls,
  run: (attempt: Attempt) => Promise<Result>,
): Promise<Result> {
  const mayRepeat = (attempt: Attempt) =>
    body?.kind !== 'stream' &&
    (call.isRead || attempt.isKeyed || IDEMPOTENT_METHODS.includes(method))
  return withRetries({ label, options, run, mayRepeat }, call)
}

/** The longest gap that a request allows in its body. */
export function gapOf({ timeout }: RequestOptions): number {
  return toMs(timeout ?? DEFAULT_TIMEOUT, 'timeout')
}
