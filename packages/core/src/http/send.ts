import { applySchema } from '../options/schema.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import type { Attempt } from '../retry/attempt.ts'
import { Retries, type RequestControls } from '../retry/retry.ts'
import { decode } from './response/decode.ts'
import { limitsOf } from './response/limits.ts'
import { detailsOf, readBytes } from './response/read-body.ts'
import { throwStatusError } from './response/status-error.ts'
import { bypassesCaches } from './sending/call-fetch.ts'
import { sendAttempt } from './sending/send-attempt.ts'

/** A decoded response. */
export interface HttpResponse<Data = unknown> {
  data: Data
  status: number
  headers: Headers
}

export const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'PUT', 'DELETE', 'QUERY']

/** Sends a request, with retries, and decodes its response. */
export function send(request: PreparedRequest, controls: RequestControls): Promise<HttpResponse> {
  const { label, options, method } = request
  const limits = limitsOf(request)
  const overrides: RequestInit | undefined =
    controls.revalidate && !bypassesCaches(options.cache) ? { cache: 'no-cache' } : undefined

  return withRequestRetries(request, controls, async (attempt) => {
    const response = await sendAttempt(request, attempt, overrides, limits, controls)
    // Under `mode: 'no-cors'` the status is hidden, so any answer is a success with no body.
    if (!response.ok && response.type !== 'opaque')
      await throwStatusError(request, response, attempt, limits)
    const bytes = await readBytes(response, attempt, limits, options.onDownloadProgress)
    // A mocked `fetch` may answer a HEAD with a body.
    const body = method === 'HEAD' ? null : decode(label, response, bytes, options)
    const { schema } = options
    const data = schema ? await applySchema(schema, body, label, detailsOf(response)) : body
    return { data, status: response.status, headers: response.headers }
  })
}

/** Calls `run` for each attempt. It retries only a request that is safe to send twice. */
export function withRequestRetries<Result>(
  { label, options, method, body }: PreparedRequest,
  controls: RequestControls,
  run: (attempt: Attempt) => Promise<Result>,
): Promise<Result> {
  const mayRepeat = (attempt: Attempt) =>
    body?.kind !== 'stream' &&
    (controls.isRead || attempt.hasIdempotencyKey || IDEMPOTENT_METHODS.includes(method))
  return new Retries({ label, options, run, mayRepeat }, controls).run()
}
