import { detail } from '../checks/assert-option.ts'
import { toMs } from '../checks/duration.ts'
import { rethrowControlFlow } from '../errors/control-flow.ts'
import { abortedError, isRequestError } from '../errors/request-error.ts'
import type { HttpOptions } from '../options/request-options.ts'
import { retainSignal } from '../platform/any-signal.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import type { Attempt } from '../retry/attempt.ts'
import { networkError, notAResponse, refusal } from './fetch-error.ts'
import { isFetchPolyfilled, toPlainCall } from './fetch-polyfill.ts'
import { keepaliveRefusal } from './keepalive.ts'
import { reportTo } from './progress.ts'
import { limitError, NO_LIMITS, type BodyLimits } from './read-body.ts'

export const DEFAULT_TIMEOUT = 30_000

let isCallingGlobal = false
/** Marks a signal of ours with the `fetch` option that it was sent with. A `WeakMap` is slower. */
const SENT_WITH = Symbol()
type Marked = AbortSignal & { [SENT_WITH]?: HttpOptions['fetch'] | null }

/**
 * Whether a call of `http.fetch` is one of our own requests, come back through the global `fetch`.
 * The signal gives it away even after an asynchronous wrapper, or the `custom` fetch option.
 */
export function isOwnCall(custom: HttpOptions['fetch'], signal?: Marked | null): boolean {
  return isCallingGlobal || signal?.[SENT_WITH] === (custom ?? null)
}

/** Whether a `cache` mode never takes a response from a cache, even after revalidating it. */
export function bypassesCaches(mode: RequestCache | undefined): boolean {
  return mode === 'no-store' || mode === 'reload'
}

/** Calls `fetch` and waits for the response's headers. `attempt` may be a branch of `whole`. */
export async function callFetch(
  request: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
  limits: BodyLimits,
  whole = attempt,
): Promise<Response> {
  if (attempt.error) throw attempt.error
  const { options, body, label } = request
  const { epoch } = whole
  // A middleware may resend a request, or send it in the background, after the user has changed.
  if (epoch?.isOver && (whole.isSent || whole.error)) throw abortedError(label)
  const isUpload = body?.kind === 'file' || body?.kind === 'stream'
  const timeout = toMs(options.timeout ?? (isUpload ? Infinity : DEFAULT_TIMEOUT), 'timeout')
  const signal = init.signal as Marked
  signal[SENT_WITH] = options.fetch ?? null
  let sent: RequestInit = { ...init, ...options.fetchOptions }
  try {
    const isPolyfilled = isFetchPolyfilled()
    const {
      url = input as string,
      method,
      cache,
    }: Partial<Request> = typeof input === 'string' ? (sent as Partial<Request>) : input
    // The platform's cache may hold the last user's response. A browser would only revalidate that
    // copy, and a server that goes by dates would confirm it.
    const mayInherit =
      epoch?.mayInherit(url) && /^(GET|HEAD)$/.test(method!) && !bypassesCaches(sent.cache ?? cache)
    if (mayInherit) sent.cache = globalThis.location || isPolyfilled ? 'reload' : 'no-cache'
    if (isPolyfilled) [input, sent] = toPlainCall(input, sent)
    // Bundlers split this off. An upload goes ahead even if it cannot be loaded.
    const uploader =
      body &&
      options.onUploadProgress &&
      (await attempt.wait(
        import('./upload.ts').catch(() => {}),
        timeout,
        'the upload code',
      ))
    if (!uploader) whole.isSent = true
    const answer = uploader
      ? uploader.upload(request, whole, input, sent, limits, {
          report: reportTo(options.onUploadProgress!, attempt),
          isStreamed: limits === NO_LIMITS,
          isPolyfilled,
          start,
          limitError,
        })
      : start(options.fetch, input, sent)
    // A wrapper may hide that it is the polyfill's `fetch`, which a stream would otherwise refuse.
    const awaited = `a response${detail(isPolyfilled && whole.isStream ? '; can this `fetch` stream?' : '')}`
    const response = await attempt.wait(answer, timeout, awaited)
    if (!response) throw notAResponse(label)
    retainSignal(response, signal)
    if (mayInherit && response.status < 400) epoch!.noteFetched(url)
    return response
  } catch (thrown) {
    rethrowControlFlow(thrown)
    if (isRequestError(thrown)) throw thrown
    throw (
      refusal(request, thrown, { ...init, cache: sent.cache }) ??
      (await keepaliveRefusal(request)) ??
      networkError(label, thrown)
    )
  }
}

export function start(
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
