import { epochOf } from '../epoch/client-bridge.ts'
import { isRequestError } from '../errors/request-error.ts'
import { INIT_FIELDS, type HttpOptions, type RequestOptions } from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { anySignal } from '../platform/any-signal.ts'
import { prepareRequest } from '../request/prepare-request.ts'
import { completeUrl } from '../request/url/resolve-url.ts'
import { discardBody } from './response/read-body.ts'
import { statusError } from './response/status-error.ts'
import { withRequestRetries } from './send.ts'
import { isFetchPolyfilled, polyfilledBodyOf } from './sending/fetch-polyfill.ts'
import { isOwnCall } from './sending/invoke-fetch.ts'
import { sendAttempt } from './sending/send-attempt.ts'

export type DropInFetch = (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>

/** Makes `http.fetch`: the platform's `fetch`, with the client's defaults, middleware and retries. */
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
    // A failing status is thrown so that it can be retried. In the end its response is returned.
    let failed: Response | undefined
    try {
      return await withRequestRetries(
        request,
        { signals: [signal], epoch, onRetry: () => discardBody(failed) },
        async (attempt) => {
          failed = undefined
          // The caller's signal, and a logout, must still reach the body once the attempts are over.
          const bodySignals = [signal, epoch?.logout].filter((each) => !!each)
          const overrides = bodySignals.length
            ? { signal: anySignal([...bodySignals, attempt.signal]) }
            : {}
          const response = await sendAttempt(request, attempt, overrides)
          if (response.status < 400) return response
          failed = response
          throw statusError(request.label, response)
        },
      )
    } catch (error) {
      if (signal?.aborted) throw signal.reason
      if (failed && isRequestError(error, 'http')) return failed
      throw isRequestError(error, 'network') ? (error.cause ?? error) : error
    }
  }
}

/** Turns the arguments of `fetch` into a request's options. */
async function toOptions(
  defaults: HttpOptions,
  input: RequestInfo | URL,
  init: RequestInit,
): Promise<RequestOptions> {
  const request = typeof input === 'object' && 'url' in input ? input : undefined
  const options: Record<string, unknown> = {}
  // The standard fields are deleted from this below, which leaves the runtime's own, such as
  // `dispatcher`.
  const fetchOptions: RequestInit = { ...defaults.fetchOptions, ...init }
  // A `Request` has a value in every field, so only those that differ from a blank one override the
  // defaults.
  const given: RequestInit = request ?? {}
  const blank: RequestInit = request ? new Request(request.url) : {}
  for (const field of [...INIT_FIELDS, 'method', 'headers', 'body', 'signal'] as const) {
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
    // The only way to detect a stream body is that the constructor refuses one in this mode.
    return await new Request(request, { method: 'POST', mode: 'no-cors' }).arrayBuffer()
  } catch {
    return request.body
  }
}
