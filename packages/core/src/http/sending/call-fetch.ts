import { detail } from '../../checks/assert-option.ts'
import { rethrowControlFlow } from '../../errors/control-flow.ts'
import { abortedError, isRequestError } from '../../errors/request-error.ts'
import { retainSignal } from '../../platform/any-signal.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { Attempt } from '../../retry/attempt.ts'
import { createProgressReporter } from '../progress/report-progress.ts'
import { timeoutOf, type BodyLimits } from '../response/limits.ts'
import { limitError } from '../response/read-body.ts'
import { diagnoseOptions, networkError, notAResponseError } from './fetch-errors.ts'
import { isFetchPolyfilled, toUrlAndInit } from './fetch-polyfill.ts'
import { invokeFetch, markOwnSignal } from './invoke-fetch.ts'
import { diagnoseKeepalive } from './keepalive.ts'

/** Whether a `cache` mode never takes a response from a cache, even after revalidating it. */
export function bypassesCaches(mode: RequestCache | undefined): boolean {
  return mode === 'no-store' || mode === 'reload'
}

/**
 * Calls `fetch` and waits for the response's headers. Behind middleware, `attempt` is a branch for
 * this one call, and `root` is the attempt that it is part of.
 */
export async function callFetch(
  request: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
  limits: BodyLimits | undefined,
  root = attempt,
): Promise<Response> {
  if (attempt.error) throw attempt.error
  const { options, body, label } = request
  const { epoch } = root
  // A middleware may resend a request, or send it in the background, after the user has changed.
  if (epoch?.isOver && (root.isSent || root.error)) throw abortedError(label)
  const isUpload = body?.kind === 'file' || body?.kind === 'stream'
  const timeout = timeoutOf(options, isUpload ? Infinity : undefined)
  markOwnSignal(options.fetch, init.signal!)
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
    if (isPolyfilled) [input, sent] = toUrlAndInit(input, sent)
    // Bundlers split the upload code off. If it cannot be loaded, the body is sent with no progress.
    const uploader =
      body &&
      options.onUploadProgress &&
      (await attempt.wait(
        import('../progress/upload.ts').catch(() => {}),
        timeout,
        'the upload code',
      ))
    if (!uploader) root.isSent = true
    const answer = uploader
      ? uploader.upload(request, root, input, sent, limits, {
          report: createProgressReporter(options.onUploadProgress!, attempt),
          isPolyfilled,
          invokeFetch,
          limitError,
        })
      : invokeFetch(options.fetch, input, sent)
    // A stream refuses React Native's `fetch`, but cannot recognise it inside a wrapper.
    const awaited = `a response${detail(isPolyfilled && root.isStream ? '; can this `fetch` stream?' : '')}`
    const response = await attempt.wait(answer, timeout, awaited)
    if (!response) throw notAResponseError(label)
    retainSignal(response, init.signal)
    if (mayInherit && response.status < 400) epoch!.noteFetched(url)
    return response
  } catch (thrown) {
    rethrowControlFlow(thrown)
    if (isRequestError(thrown)) throw thrown
    throw (
      diagnoseOptions(request, thrown, { ...init, cache: sent.cache }) ??
      (await diagnoseKeepalive(request)) ??
      networkError(label, thrown)
    )
  }
}
