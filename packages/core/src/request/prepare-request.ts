import { assertOption, detail, throwUsageError } from '../checks/assert-option.ts'
import { mergeOptions } from '../options/merge-options.ts'
import type { HttpOptions, RequestOptions } from '../options/request-options.ts'
import type { RetryOptions } from '../options/retry-policy.ts'
import { encodeBody, type EncodedBody } from './body/encode-body.ts'
import { checkHttpOptions } from './check-http-options.ts'
import { toHeaderRecord, type HeaderRecord } from './headers.ts'
import { toQueryRecord } from './url/query-string.ts'
import { buildUrl, completeUrl, toHref } from './url/resolve-url.ts'

/** A request that has been checked and encoded, and can be sent any number of times. */
export interface PreparedRequest {
  /** Names the request in errors: its method and path, never its query. */
  readonly label: string
  readonly method: string
  readonly href: string
  readonly body: EncodedBody | undefined
  /** The request's own headers. They are laid over `clientHeaders` for each attempt. */
  readonly headers: HeaderRecord
  readonly clientHeaders: HttpOptions['headers']
  /** The request's options over the client's. */
  readonly options: RequestOptions & { retry: RetryOptions }
}

/** A request's method, in upper case. */
export function methodOf(defaults: HttpOptions, own: HttpOptions): string {
  const method = own.method ?? defaults.method ?? 'GET'
  assertOption(typeof method === 'string' && /^[\w-]+$/.test(method), 'method', 'an HTTP method')
  return method.toUpperCase()
}

/**
 * Checks and encodes a request's options over the client's. A caller that has built the URL passes
 * it as `url`.
 */
export function prepareRequest(
  defaults: HttpOptions,
  own: RequestOptions,
  url = buildUrl(defaults, own),
): PreparedRequest {
  const method = methodOf(defaults, own)
  checkHttpOptions(own)
  const options = mergeOptions(defaults, own)
  const body = encodeBody(own.body, options.stringifyJson)
  if (body && /^(GET|HEAD)$/.test(method)) {
    throwUsageError(
      `a ${method} request cannot have a \`body\`${detail('; set `method`, or use `query`')}`,
    )
  }
  return {
    label: `${method} ${url.pathname}`,
    method,
    href: toHref(url),
    body,
    headers: toHeaderRecord(own.headers),
    clientHeaders: defaults.headers,
    options,
  }
}

/** Refuses a client's bad defaults when it is made, without calling any function among them. */
export function checkDefaults(defaults: HttpOptions): void {
  const { params, body } = defaults as RequestOptions
  if (params && Object.keys(params).length)
    throwUsageError(
      `a client takes no \`params\`${detail('; put them on each request, or use `query`')}`,
    )
  if (body) throwUsageError(`a client takes no \`body\`${detail('; put it on each request')}`)
  checkHttpOptions(defaults)
  mergeOptions({}, defaults)
  methodOf({}, defaults)
  completeUrl({}, { baseUrl: defaults.baseUrl }, '')
  toQueryRecord(defaults.query)
  if (typeof defaults.headers !== 'function') toHeaderRecord(defaults.headers)
}
