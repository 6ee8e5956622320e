import { rethrowControlFlow } from '../errors/control-flow.ts'
import { toMs } from '../checks/duration.ts'
import type { HttpOptions } from '../options/request-options.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { abortedError, isRequestError } from '../errors/request-error.ts'
import { retainSignal } from '../platform/any-signal.ts'
import type { Attempt } from '../retry/attempt.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { networkError, notAResponse, refusal } from './fetch-error.ts'
import { isFetchPolyfilled, toPlainCall } from './fetch-polyfill.ts'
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
  if (init.signal) (init.signal as Marked)[SENT_WITH] = options.fetch
  let sent: RequestInit = { ...init, ...options.fetchOptions }
  try {
    const isPolyfilled = isFetchPolyfilled()
    const inheritable = inheritableUrl(epoch, input, sent)
    // A browser would revalidate the last user's copy, and a server that goes by dates confirm it.
    if (inheritable) sent.cache = globalThis.location || isPolyfilled ? 'reload' : 'no-cache'
    if (isPolyfilled) [input, sent] = toPlainCall(input, sent)
    // Bundlers split this off. An upload goes ahead even if it cannot be loaded.
    const watcher =
      body &&
      options.onUploadProgress &&
      (await attempt.wait(
        import('./upload.ts').catch(() => undefined),
        timeout,
        'the upload code',
      ))
    if (!watcher) whole.isSent = true
    const answer = watcher
      ? watcher.upload(toUpload(request, attempt, input, sent, limits, whole))
      : start(options.fetch, input, sent)
    // A wrapper hides that it is the polyfill's `fetch`, which would otherwise be refused.
    const awaited =
      isPolyfilled && whole.isStream ? 'a response; can this `fetch` stream?' : 'a response'
    const response = await attempt.wait(answer, timeout, awaited)
    if (!response) throw notAResponse(label)
    retainSignal(response, init.signal)
    if (inheritable && response.status < 400) epoch?.noteFetched(inheritable)
    return response
  } catch (thrown) {
    rethrowControlFlow(thrown)
    if (isRequestError(thrown)) throw thrown
    throw (
      refusal(request, thrown, sent.cache ? { ...init, cache: sent.cache } : init) ??
      (await keepaliveRefusal(request)) ??
      networkError(label, thrown)
    )
  }
}

/** The URL of a request that the platform's cache might answer with an earlier user's response. */
function inheritableUrl(
  epoch: Epoch | undefined,
  input: Request | string,
  init: RequestInit,
): string | undefined {
  if (!epoch || epoch.isFirst) return undefined
  const own = typeof input === 'string' ? { ...init, url: input } : input
  const mode = init.cache ?? own.cache
  const isCacheable = /^(GET|HEAD)$/.test(own.method!) && mode !== 'no-store' && mode !== 'reload'
  return isCacheable && epoch.mayInherit(own.url) ? own.url : undefined
}

function toUpload(
  { options, body, label }: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
  limits: BodyLimits,
  whole: Attempt,
): Upload {
  const isStream = body?.kind === 'stream'
  const report = reportTo(options.onUploadProgress!, attempt)
  return {
    input,
    init,
    send: (changes) => start(options.fetch, input, { ...init, ...changes }),
    isStream,
    // XHR would bypass a custom `fetch`, and streams neither a body nor a response.
    mayUseXhr: !options.fetch && !isStream && limits !== NO_LIMITS,
    report(loaded, total) {
      // The first report comes as the request leaves, once its body has been read.
      whole.isSent = true
      report(loaded, total)
    },
    isPolyfilled: isFetchPolyfilled(),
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
