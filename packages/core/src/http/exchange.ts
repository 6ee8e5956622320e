import { checked } from '../request/checked.ts'
import { toHeaderRecord } from '../request/headers.ts'
import { INIT_FIELDS } from '../request/options.ts'
import { typeName } from '../request/plain-data.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import type { Attempt } from './attempt.ts'
import { callFetch } from './call-fetch.ts'
import { runMiddleware } from './middleware.ts'
import type { BodyLimits } from './read-body.ts'

/** Sends one attempt and resolves when the response's headers are in. */
export async function exchange(
  request: PreparedRequest,
  attempt: Attempt,
  limits: BodyLimits,
  overrides?: RequestInit,
): Promise<Response> {
  const { clientHeaders, options, body, method } = request
  // Always awaited, so that a request aborted in the turn that made it never leaves.
  const inherited = await (typeof clientHeaders === 'function'
    ? attempt.wait(clientHeaders())
    : clientHeaders)
  if (attempt.error) throw attempt.error
  const headers = checked(options, () => headersFor(request, inherited))
  attempt.isKeyed = !!headers['idempotency-key']
  attempt.onDownloadProgress = options.onDownloadProgress

  const init: RequestInit & Record<string, unknown> = { method, headers, signal: attempt.signal }
  if (body) init.body = body.content
  if (body?.kind === 'stream') init.duplex = 'half'
  for (const field of INIT_FIELDS) {
    if (options[field] !== undefined) init[field as string] = options[field]
  }
  Object.assign(init, overrides)

  // A `Request` is slow to build, so there is one only when middleware needs it.
  return options.middleware?.length
    ? runMiddleware(request, attempt, init, limits)
    : callFetch(request, attempt, request.href, init, limits)
}

function headersFor(
  { headers: own, body, options }: PreparedRequest,
  clientHeaders: Parameters<typeof toHeaderRecord>[0],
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
