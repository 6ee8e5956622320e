import { epochOf } from '../epoch/client-bridge.ts'
import {
  expandUrl,
  type HttpOptions,
  type RequestOptions,
  type RequestSettings,
} from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { checkDefaults, prepareRequest } from '../request/prepare-request.ts'
import { createDropInFetch, type DropInFetch } from './drop-in-fetch.ts'
import { send, type HttpResponse } from './send.ts'

type WithoutBody = <Data = unknown>(url: string, options?: RequestSettings<Data>) => Promise<Data>
type WithBody = <Data = unknown>(
  url: string,
  body?: unknown,
  options?: RequestSettings<Data>,
) => Promise<Data>

/** Sends requests with no cache. Failures reject with a `RequestError`. */
export interface Http {
  /** Resolves to the decoded body. */
  request: <Data = unknown>(options: string | RequestOptions<Data>) => Promise<Data>
  /** Resolves to the decoded body with its status and headers. */
  response: <Data = unknown>(options: string | RequestOptions<Data>) => Promise<HttpResponse<Data>>
  get: WithoutBody
  head: WithoutBody
  delete: WithoutBody
  options: WithoutBody
  post: WithBody
  put: WithBody
  patch: WithBody
  /** Behaves as the platform's `fetch`, and may be assigned to `globalThis.fetch`. */
  fetch: DropInFetch
}

const DEFAULTS = Symbol()

/** The defaults that an `Http` was made with, or `undefined` if `http` is something else. */
export function defaultsOf(http: unknown): HttpOptions | undefined {
  return (http as { [DEFAULTS]?: () => HttpOptions } | undefined)?.[DEFAULTS]?.()
}

/**
 * Makes an HTTP client with no store.
 *
 * @example
 * const http = createHttp({ baseUrl: 'https://api.example.com/v1' })
 * const user = await http.get<User>('/users/:id', { params: { id: 7 } })
 */
export function createHttp(defaults: HttpOptions = {}): Http {
  withUsageErrors(defaults, checkDefaults)

  const start = (options: string | RequestOptions) => {
    const prepared = withUsageErrors(expandUrl(options), (own) => prepareRequest(defaults, own))
    return send(prepared, { signals: [prepared.options.signal], epoch: epochOf(defaults) })
  }
  const response = async (options: string | RequestOptions) => start(options)
  const request = async (options: string | RequestOptions) => (await start(options)).data
  const withoutBody = (method: string) => (url: string, options?: RequestSettings) =>
    request({ ...options, url, method })
  const withBody = (method: string) => (url: string, body?: unknown, options?: RequestSettings) =>
    request({ ...options, url, method, body: body ?? options?.body })

  return {
    request,
    response,
    get: withoutBody('GET'),
    head: withoutBody('HEAD'),
    delete: withoutBody('DELETE'),
    options: withoutBody('OPTIONS'),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
    fetch: createDropInFetch(defaults),
    [DEFAULTS]: () => defaults,
  } as Http
}
