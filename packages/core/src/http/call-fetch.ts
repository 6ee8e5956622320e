import { toMs } from '../request/duration.ts'
import type { HttpOptions } from '../request/options.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { isRequestError } from '../request/request-error.ts'
import type { Attempt } from './attempt.ts'
import { networkError, refusal } from './fetch-error.ts'
import { reportTo } from './progress.ts'
import { limitError, NO_LIMITS, type BodyLimits } from './read-body.ts'

export const DEFAULT_TIMEOUT = 30_000

let isCallingGlobal = false
/** The `fetch` option that each signal was sent with. */
const sentWith = new WeakMap<AbortSignal, HttpOptions['fetch']>()

/**
 * Whether a call of `http.fetch` is one of our own requests, come back through the global `fetch`.
 * The signal gives it away even after an asynchronous wrapper, or the `custom` fetch option.
 */
export function isOwnCall(custom: HttpOptions['fetch'], signal?: AbortSignal | null): boolean {
  return isCallingGlobal || (!!signal && sentWith.has(signal) && sentWith.get(signal) === custom)
}

/** Calls `fetch` and waits for the response's headers. */
export async function callFetch(
  request: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
  limits: BodyLimits,
): Promise<Response> {
  if (attempt.error) throw attempt.error
  const { options, body, label } = request
  const isUpload = body?.kind === 'file' || body?.kind === 'stream'
  const timeout = toMs(options.timeout ?? (isUpload ? Infinity : DEFAULT_TIMEOUT), 'timeout')
  if (init.signal) sentWith.set(init.signal, options.fetch)
  try {
    const sent = { ...init, ...options.fetchOptions }
    const send = (changes?: RequestInit) => start(options.fetch, input, { ...sent, ...changes })
    const listener = body && options.onUploadProgress
    // Bundlers split this off. An upload goes ahead even if it cannot be loaded.
    const watcher =
      listener &&
      (await attempt.wait(
        import('./upload.ts').catch(() => undefined),
        timeout,
        'the upload code',
      ))
    const isStream = body?.kind === 'stream'
    const response = watcher
      ? watcher.upload({
          input,
          init: sent,
          send,
          isStream,
          // XHR would bypass a custom `fetch`, and streams neither a body nor a response.
          mayUseXhr: !options.fetch && !isStream && limits !== NO_LIMITS,
          report: reportTo(listener, attempt),
          maxBytes: limits.maxBytes,
          tooLarge: (head) => limitError(label, head, limits.maxBytes),
        })
      : send()
    return await attempt.wait(response, timeout, 'a response')
  } catch (thrown) {
    if (isRequestError(thrown)) throw thrown
    throw refusal(request, thrown, init) ?? networkError(label, thrown)
  }
}

function start(
  custom: HttpOptions['fetch'],
  input: Request | string,
  init: RequestInit,
): Promise<Response> {
  if (custom) return custom(input, init)
  isCallingGlobal = true
  try {
    return fetch(input, init)
  } finally {
    isCallingGlobal = false
  }
}
