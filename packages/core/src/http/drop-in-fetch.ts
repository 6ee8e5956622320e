import { withUsageErrors } from '../options/with-usage-errors.ts'
import { INIT_FIELDS, type HttpOptions, type RequestOptions } from '../options/request-options.ts'
import { prepareRequest } from '../request/prepare-request.ts'
import { isRequestError } from '../errors/request-error.ts'
import { completeUrl } from '../request/url.ts'
import { anySignal } from '../platform/any-signal.ts'
import { isOwnCall } from './call-fetch.ts'
import { exchange } from './exchange.ts'
import { isFetchPolyfilled, polyfilledBodyOf } from './fetch-polyfill.ts'
import { epochOf } from '../epoch/client-bridge.ts'
import { discardBody, NO_LIMITS } from './read-body.ts'
import { sendAttempts } from './send.ts'
import { statusError } from './status-error.ts'

export type DropInFetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>

/** A `fetch` with the defaults, middleware and retries, and otherwise the platform's behaviour. */
export function createDropInFetch(defaults: HttpOptions): DropInFetch {
  const platformFetch = globalThis.fetch
  return async (input, init) => {
    // This function has become the global `fetch`, and one of our requests has come back to it.
    if (isOwnCall(defaults.fetch, init?.signal)) return platformFetch(input, init)

    const epoch = epochOf(defaults)
    const own = await toOptions(defaults, input, init ?? {})
    const request = withUsageErrors(own, () =>
      prepareRequest(defaults, own, completeUrl(defaults, own, own.url)),
    )
    const { signal } = request.options
    let failed: Response | undefined
    const onRetry = () => discardBody(failed)
    try {
      return await sendAttempts(request, { signals: [signal], epoch, onRetry }, async (attempt) => {
        failed = undefined
        // The caller's signal, and a logout, must still reach the body once the attempts are over.
        const lasting = [signal, epoch?.logout].filter((each) => !!each)
        const overrides = lasting.length ? { signal: anySignal([...lasting, attempt.signal]) } : {}
        const response = await exchange(request, attempt, NO_LIMITS, overrides)
        if (response.status < 400) return response
        failed = response
        throw statusError(request.label, response)
      })
    } catch (error) {
      if (signal?.aborted) throw signal.reason
      if (failed && isRequestError(error, 'http')) return failed
      throw isRequestError(error, 'network') ? (error.cause ?? error) : error
    }
  }
}

const REQUEST_FIELDS = [...INIT_FIELDS, 'method', 'headers', 'body', 'signal'] as const

async function toOptions(
  defaults: HttpOptions,
  input: RequestInfo | URL,
  init: RequestInit,
): Promise<RequestOptions> {
  const request = typeof input === 'object' && 'url' in input ? input : undefined
  const options: Record<string, unknown> = {}
  // What remains here is the runtime's own, such as `dispatcher`.
  const fetchOptions: RequestInit = { ...defaults.fetchOptions, ...init }
  // A `Request` has a value in every field, and only those that were chosen may beat the defaults.
  const given: RequestInit = request ?? {}
  const blank: RequestInit = request ? new Request(request.url) : {}
  for (const field of REQUEST_FIELDS) {
    options[field] = init[field] ?? (given[field] === blank[field] ? undefined : given[field])
    delete fetchOptions[field]
  }
  options.method ??= 'GET'
  if (request && !init.body) options.body = await bodyOf(request)
  // A navigation that a service worker passes on has a mode that `fetch` refuses.
  if (options.mode === 'navigate') options.mode = 'same-origin'
  return { ...options, fetchOptions, url: request?.url ?? (input as URL | string).toString() }
}

/** A request's body as bytes, which can be sent again, unless it was made from a stream. */
async function bodyOf(request: Request): Promise<BodyInit | null> {
  if (request.body === null || /^(GET|HEAD)$/.test(request.method)) return null
  if (isFetchPolyfilled()) return polyfilledBodyOf(request) ?? null
  try {
    // The one way to tell: the constructor refuses a stream body in this mode.
    return await new Request(request, { method: 'POST', mode: 'no-cors' }).arrayBuffer()
  } catch {
    return request.body
  }
}
