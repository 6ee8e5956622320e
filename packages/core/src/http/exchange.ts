import { withUsageErrors } from '../options/with-usage-errors.ts'
import type { HeadersOption } from '../options/request-options.ts'
import { toHeaderRecord } from '../request/headers.ts'
import { INIT_FIELDS } from '../options/request-options.ts'
import { typeName } from '../data/plain-data.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { assertGlobal } from '../checks/assert-option.ts'
import type { Attempt } from '../retry/attempt.ts'
import { callFetch } from './call-fetch.ts'
import { epochOf } from '../epoch/client-bridge.ts'
import { runMiddleware } from './middleware.ts'
import type { BodyLimits } from './read-body.ts'

type Inherited = HeadersOption | undefined
type InitField = (typeof INIT_FIELDS)[number]

/** Sends one attempt and resolves when the response's headers are in. It may throw or reject. */
export function exchange(
  request: PreparedRequest,
  attempt: Attempt,
  limits: BodyLimits,
  overrides?: RequestInit,
): Promise<Response> {
  const { clientHeaders } = request
  attempt.epoch = epochOf(request.options)
  // Always a microtask later, so that a request aborted by the code that made it never leaves.
  return Promise.resolve(
    typeof clientHeaders === 'function' ? attempt.wait(clientHeaders()) : clientHeaders,
  ).then((inherited) => {
    const init = Object.assign(initFor(request, attempt, inherited), overrides)
    // A `Request` is slow to build, so there is one only when middleware needs it.
    return request.options.middleware?.length
      ? runMiddleware(request, attempt, init, limits)
      : callFetch(request, attempt, request.href, init, limits)
  })
}

function initFor(request: PreparedRequest, attempt: Attempt, inherited: Inherited): RequestInit {
  const { options, body, method } = request
  if (attempt.error) throw attempt.error
  const headers = withUsageErrors(options, () => {
    // Before it leaves, or a write would be made and then reported as failed.
    if (!options.fetch) assertGlobal('fetch')
    if (options.middleware?.length) assertGlobal('Request')
    assertGlobal('TextDecoder')
    return headersFor(request, inherited)
  })
  attempt.isKeyed = !!headers['idempotency-key']
  attempt.onDownloadProgress = options.onDownloadProgress

  const init: RequestInit & Record<string, unknown> = { method, headers, signal: attempt.signal }
  if (body) init.body = body.content
  if (body?.kind === 'stream') init.duplex = 'half'
  for (const name in options) {
    const value = INIT_FIELDS.includes(name as never) ? options[name as InitField] : undefined
    if (value !== undefined) init[name] = value
  }
  return init
}

function headersFor(
  { headers: own, body, options }: PreparedRequest,
  clientHeaders: Inherited,
): Record<string, string> {
  const inherited = toHeaderRecord(clientHeaders ?? undefined)
  if (body?.kind === 'json') inherited['content-type'] ??= 'application/json'
  if (options.responseType === 'json') inherited.accept ??= 'application/json'
  const headers = { ...inherited, ...own }
  // Only `fetch` knows the boundary that a form's content type must name.
  if (body && typeName(body.content) === 'FormData') headers['content-type'] = null
  for (const name in headers) if (headers[name] === null) delete headers[name]
  return headers as Record<string, string>
}
