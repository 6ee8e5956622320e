import { createRequest, isFetchPolyfilled, polyfilledBodyOf } from '../../http/fetch-polyfill.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { toHeaderRecord } from '../../request/headers.ts'
import { INIT_FIELDS } from '../../options/request-options.ts'
import { typeName } from '../../data/plain-data.ts'
import type { MiddlewareContext } from './context.ts'

/** A stream body is sent once, and copying it would hold all of it in memory. */
export function hasStreamBody({ options: { body } }: MiddlewareContext): boolean {
  return typeName(body) === 'ReadableStream' || Symbol.asyncIterator in Object(body)
}

/** A changed copy, which takes over the body. Left alone, it would lose the referrer settings. */
export function withChanges(request: Request, changes: RequestInit): Request {
  const { signal, referrer, referrerPolicy } = request
  return createRequest(request, { signal, referrer, referrerPolicy, ...changes })
}

/** A copy with one more header. The original stays clean, since it may be sent elsewhere next. */
export function withHeader(
  request: Request,
  context: MiddlewareContext,
  name: string,
  value: string,
): Request {
  // The platform's own error for a bad value would quote it.
  withUsageErrors(context.options, () => toHeaderRecord({ [name]: value }))
  const headers = new Headers(request.headers)
  headers.set(name, value)
  const source = hasStreamBody(context) ? request : request.clone()
  return withChanges(source, { headers, signal: request.signal })
}

/** A copy that goes to another origin. */
export async function withOrigin(
  request: Request,
  context: MiddlewareContext,
  origin: string,
): Promise<Request> {
  const { method, headers, signal } = request
  const { pathname, search } = new URL(request.url)
  // A `Request` does not show every field that it was given, such as `priority`.
  const shown: RequestInit = request
  const fields = INIT_FIELDS.map((field) => [field, shown[field] ?? context.options[field]])
  // As bytes: browsers send a stream only over HTTP/2, and some servers need a length.
  const needsBytes = !/^(GET|HEAD)$/.test(method) && !isFetchPolyfilled()
  const bytes = needsBytes ? await request.clone().arrayBuffer() : undefined
  return createRequest(origin + pathname + search, {
    ...Object.fromEntries(fields),
    method,
    headers,
    signal,
    body: bytes?.byteLength ? bytes : polyfilledBodyOf(request),
  })
}
