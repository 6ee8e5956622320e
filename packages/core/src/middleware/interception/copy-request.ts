import { typeName } from '../../data/plain-data.ts'
import {
  createRequest,
  isFetchPolyfilled,
  polyfilledBodyOf,
} from '../../http/sending/fetch-polyfill.ts'
import { INIT_FIELDS } from '../../options/request-options.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { toHeaderRecord } from '../../request/headers.ts'
import type { MiddlewareContext } from './context.ts'

/** Whether the body is a stream. That can be sent only once, as a copy would buffer all of it. */
export function hasStreamBody({ options: { body } }: MiddlewareContext): boolean {
  return typeName(body) === 'ReadableStream' || Symbol.asyncIterator in Object(body)
}

/**
 * A changed copy, which takes over the body. It keeps the referrer settings, which `new Request`
 * drops.
 */
export function withChanges(request: Request, changes: RequestInit): Request {
  const { signal, referrer, referrerPolicy } = request
  return createRequest(request, { signal, referrer, referrerPolicy, ...changes })
}

/** A copy with one more header. The original is unchanged, since it may go to another origin next. */
export function withHeader(
  request: Request,
  context: MiddlewareContext,
  name: string,
  value: string,
): Request {
  // Checks the value first, since the platform's own error would quote the secret.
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
  // The body is copied as bytes: browsers send a stream only over HTTP/2, and some servers need a
  // length.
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
