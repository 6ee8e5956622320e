import { toMs } from '../request/duration.ts'
import type { HttpOptions } from '../request/options.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { isRequestError } from '../request/request-error.ts'
import type { Attempt } from './attempt.ts'
import { networkError, refusal } from './fetch-error.ts'
import { keepaliveRefusal } from './keepalive.ts'
import { reportTo } from './progress.ts'
import { limitError, NO_LIMITS, type BodyLimits } from './read-body.ts'
import type { Upload } from './upload.ts'

export const DEFAULT_TIMEOUT = 30_000

let isCallingGlobal = false
/** Marks a signal of ours with the `fetch` option that it was sent with. A `WeakMap` is slower. */
const SENT_WITH = Symbol('sent with')
type Marked = AbortSignal & { [SENT_WITH]?: HttpOptions['fetch'] }

/**
 * Whether a call of `http.fetch` is one of our own requests, come back through the global `fetch`.
 * The signal gives it away even after an asynchronous wrapper, or the `custom` fetch option.
 */
export function isOwnCall(custom: HttpOptions['fetch'], signal?: Marked | null): boolean {
  return (
    isCallingGlobal || (!!signal && SENT_WITH in Object(signal) && signal[SENT_WITH] === custom)
  )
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
  if (init.signal) (init.signal as Marked)[SENT_WITH] = options.fetch
  try {
    const sent = { ...init, ...options.fetchOptions }
    // Bundlers split this off. An upload goes ahead even if it cannot be loaded.
    const watcher =
      body &&
      options.onUploadProgress &&
      (await attempt.wait(
        import('./upload.ts').catch(() => undefined),
        timeout,
        'the upload code',
      ))
    const response = watcher
      ? watcher.upload(toUpload(request, attempt, input, sent, limits))
      : start(options.fetch, input, sent)
    return await attempt.wait(response, timeout, 'a response')
  } catch (thrown) {
    if (isRequestError(thrown)) throw thrown
    throw (
      refusal(request, thrown, init) ??
      (await keepaliveRefusal(request)) ??
      networkError(label, thrown)
    )
  }
}

function toUpload(
  { options, body, label }: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
  limits: BodyLimits,
): Upload {
  const isStream = body?.kind === 'stream'
  return {
    input,
    init,
    send: (changes) => start(options.fetch, input, { ...init, ...changes }),
    isStream,
    // XHR would bypass a custom `fetch`, and streams neither a body nor a response.
    mayUseXhr: !options.fetch && !isStream && limits !== NO_LIMITS,
    report: reportTo(options.onUploadProgress!, attempt),
    maxBytes: limits.maxBytes,
    tooLarge: (head) => limitError(label, head, limits.maxBytes),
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
