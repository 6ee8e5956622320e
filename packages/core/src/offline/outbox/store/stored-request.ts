// A request as it is stored: its own options, and nothing that could be the client's credential.

import { throwUsageError } from '../../../checks/assert-option.ts'
import { isPlainObject } from '../../../data/plain-data.ts'
import { keepaliveError } from '../../../http/sending/keepalive.ts'
import {
  INIT_FIELDS,
  type HttpOptions,
  type RequestOptions,
} from '../../../options/request-options.ts'
import { toRetryOptions } from '../../../options/retry-policy.ts'
import { withUsageErrors } from '../../../options/with-usage-errors.ts'
import type { HeaderRecord } from '../../../request/headers.ts'
import { prepareRequest, type PreparedRequest } from '../../../request/prepare-request.ts'
import { toQueryRecord } from '../../../request/url/query-string.ts'
import { buildUrl, completeUrl, relativeUrl, toHref } from '../../../request/url/resolve-url.ts'
import { copyValue } from '../../../storage/internal/copy-value.ts'
import { fromStoredBody, isStoredBody, toStoredBody, type StoredBody } from './stored-body.ts'
import { exceedsKeepalive } from './stored-keepalive.ts'

export interface StoredRequest {
  method: string
  href: string
  /** The same URL relative to `baseUrl`, so that the write follows an API that has moved. */
  path: string | null
  headers: HeaderRecord
  body: StoredBody | null
  options: Partial<RequestOptions>
}

const CREDENTIALS = ['authorization', 'proxy-authorization', 'cookie']
/** Options that are stored even if they come from the client, since a worker may lack them. */
const INHERITED = [...INIT_FIELDS, 'responseType'] as const
/** Options that are stored only if the request itself has them. */
const OWN = [
  'baseUrl',
  'allowedOrigins',
  'timeout',
  'deadline',
  'maxBytes',
  'meta',
  'query',
] as const
const RETRY = ['delay', 'maxDelay', 'backoff', 'factor', 'jitter', 'statuses'] as const

/** `id` becomes the request's `Idempotency-Key`, unless it has one. */
export function toStoredRequest(
  defaults: HttpOptions,
  own: RequestOptions,
  id: string,
): StoredRequest {
  const request = prepareRequest(defaults, own)
  const { method, headers, options, label } = request
  for (const name of CREDENTIALS.filter((each) => headers[each])) {
    throwUsageError(`a durable write is stored, so its \`${name}\` header belongs on the client`)
  }
  const body = request.body ? toStoredBody(request.body) : null
  if (body && exceedsKeepalive({ ...request, body: fromStoredBody(body, id) }))
    throw keepaliveError(label)
  // The client's query may hold a token too, and is added for each attempt.
  const baseUrl = defaults.baseUrl?.replace(/\?.*/, '')
  const url = buildUrl({ ...defaults, baseUrl, query: undefined }, own)
  return {
    method,
    href: toHref(url),
    path: pathOf(url, own.baseUrl ?? baseUrl),
    headers: { ...headers, 'idempotency-key': headers['idempotency-key'] || id },
    body,
    options: copyValue({
      ...pick(options, INHERITED),
      ...pick({ ...own, meta: storableMeta(own), query: removedQuery(defaults, own, url) }, OWN),
      retry: pick(toRetryOptions(own.retry), RETRY),
    }) as StoredRequest['options'],
  }
}

/**
 * Rebuilds a request. `own` adds what could not be stored, if its `mutate` call is in this client.
 */
export function fromStoredRequest(
  defaults: HttpOptions,
  { method, href, path, headers: storedHeaders, body, options }: StoredRequest,
  id: string,
  own?: RequestOptions,
): PreparedRequest {
  // A storage that goes through JSON gives `null` for `Infinity`.
  const stored = pick(options, [...INHERITED, ...OWN, 'retry'])
  const url = stored.baseUrl || defaults.baseUrl ? (path ?? href) : href
  // The URL has its query already. The schema is applied by the `mutate` call, not by the sender.
  const fixed = { query: stored.query, body: undefined, schema: undefined }
  const encoded = body ? fromStoredBody(body, id) : undefined
  const headers = { ...storedHeaders }
  // No other content type, the request's or the client's, could name the form's boundary.
  if (body?.type === 'form')
    headers['content-type'] = (encoded!.content as Partial<Blob>).type ?? null
  return withUsageErrors({ ...stored, ...own, ...fixed, method, url, headers }, (request) => ({
    ...prepareRequest(defaults, request, completeUrl(defaults, request, url)),
    body: encoded,
  }))
}

export function isStoredRequest(request: StoredRequest | undefined): boolean {
  if (!isPlainObject(request)) return false
  const { method, href, path, headers, body, options } = request
  return (
    [method, href, path ?? '', headers?.['idempotency-key']].every((t) => typeof t === 'string') &&
    (body === null || (isPlainObject(body) && isStoredBody(body))) &&
    isPlainObject(options)
  )
}

/** The names in the client's query that a request has taken out, and that must stay out. */
function removedQuery(defaults: HttpOptions, own: RequestOptions, url: URL): object | undefined {
  const query = toQueryRecord(own.query ?? undefined)
  const names = Object.keys(toQueryRecord(defaults.query ?? undefined)).filter(
    (name) => query[name] !== undefined && !url.searchParams.has(name),
  )
  return names.length ? Object.fromEntries(names.map((name) => [name, null])) : undefined
}

function storableMeta({ meta }: RequestOptions): RequestOptions['meta'] {
  try {
    return copyValue(meta) as RequestOptions['meta']
  } catch {
    return undefined
  }
}

function pathOf(url: URL, baseUrl: string | undefined): string | null {
  if (!baseUrl) return null
  // Without its query, which `relativeUrl` would sort.
  const path = relativeUrl(baseUrl, new URL(url.href.replace(/[?#].*/, '')))
  return /^(\/(?!\/)|$)/.test(path) ? path + url.search : null
}

function pick<Source, Name extends keyof Source>(resolved: Source, names: readonly Name[]) {
  const given = names.filter((name) => resolved[name] !== undefined && resolved[name] !== null)
  return Object.fromEntries(given.map((name) => [name, resolved[name]])) as Pick<Source, Name>
}
