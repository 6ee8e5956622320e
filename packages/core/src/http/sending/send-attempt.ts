import { assertGlobal } from '../../checks/assert-option.ts'
import { typeName } from '../../data/plain-data.ts'
import { epochOf } from '../../epoch/client-bridge.ts'
import { INIT_FIELDS } from '../../options/request-options.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { toHeaderRecord } from '../../request/headers.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Attempt } from '../../retry/attempt.ts'
import type { RequestControls } from '../../retry/retry.ts'
import type { BodyLimits } from '../response/limits.ts'
import { callFetch } from './call-fetch.ts'
import { runMiddleware } from './run-middleware.ts'

/**
 * Sends one attempt, through the middleware if there is any, and resolves when the response's headers
 * are in. A caller that reads the body as a stream gives no `limits`.
 */
export async function sendAttempt(
  request: PreparedRequest,
  attempt: Attempt,
  overrides?: RequestInit,
  limits?: BodyLimits,
  controls: RequestControls = {},
): Promise<Response> {
  const { options, method, body, clientHeaders } = request
  const hasMiddleware = options.middleware?.length
  attempt.epoch = epochOf(options)
  // This always waits, so a request that is aborted by the code that made it is never sent.
  const inherited = await (typeof clientHeaders === 'function'
    ? attempt.wait(clientHeaders())
    : clientHeaders)
  if (attempt.error) throw attempt.error

  const headers = withUsageErrors(options, () => {
    // Checked before sending, or a write would be made and then reported as failed.
    if (!options.fetch) assertGlobal('fetch')
    if (hasMiddleware) assertGlobal('Request')
    assertGlobal('TextDecoder')
    return toHeaderRecord(inherited)
  })
  if (body?.kind === 'json') headers['content-type'] ??= 'application/json'
  if (options.responseType === 'json') headers.accept ??= 'application/json'
  Object.assign(headers, request.headers)
  // Only `fetch` knows the boundary that a form's content type must name.
  if (body && typeName(body.content) === 'FormData') headers['content-type'] = null
  for (const name in headers) if (headers[name] === null) delete headers[name]
  attempt.hasIdempotencyKey = !!headers['idempotency-key']

  const init: Record<string, unknown> = { method, headers, signal: attempt.signal }
  if (body) init.body = body.content
  if (body?.kind === 'stream') init.duplex = 'half'
  // Most requests set none of these fields, so walking the options is the quicker way to find them.
  for (const name in options) {
    const value: unknown = options[name as never]
    if (value !== undefined && INIT_FIELDS.includes(name as never)) init[name] = value
  }
  Object.assign(init, overrides)
  // A `Request` is slow to build, so there is one only when middleware needs it.
  return hasMiddleware
    ? runMiddleware(request, attempt, init, limits, controls)
    : callFetch(request, attempt, request.href, init, limits)
}
