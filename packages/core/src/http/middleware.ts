import { detail } from '../checks/assert-option.ts'
import type { PreparedRequest } from '../request/prepare-request.ts'
import { abortedError, createError } from '../errors/request-error.ts'
import { anySignal } from '../platform/any-signal.ts'
import { Attempt } from '../retry/attempt.ts'
import { callFetch } from './call-fetch.ts'
import { refusal } from './fetch-error.ts'
import { createRequest, isFetchPolyfilled } from './fetch-polyfill.ts'
import { onAbort } from '../platform/listen.ts'
import { NO_LIMITS, readChunks, type BodyLimits } from './read-body.ts'
import { ATTEMPT_INFO, type AttemptInfo } from './attempt-info.ts'
import { mayHaveBody, withBody } from './with-body.ts'

/** Sends one attempt down through the middleware to `fetch`. */
export async function runMiddleware(
  prepared: PreparedRequest,
  attempt: Attempt,
  init: RequestInit,
  limits: BodyLimits,
): Promise<Response> {
  const { label, options, body } = prepared
  const { number, isRead, isStream, isRefill, epoch } = attempt
  const trail: AttemptInfo = { href: prepared.href, epoch, isRefill }
  const calls = attempt.branch()
  // The signal of `http.fetch` must reach a body that outlives the attempt and its `Request`.
  const lasting = init.signal === attempt.signal ? undefined : init.signal

  const dispatch = async (index: number, request: Request, owner: Attempt): Promise<Response> => {
    const outlasting = owner === calls ? lasting : undefined
    const layer = options.middleware?.[index]
    trail.sent = request
    if (!layer) {
      attempt.isKeyed = !!request.headers.get('idempotency-key')
      // A timeout fails this call of `next` only, so the middleware can still recover.
      const call = owner.branch()
      onAbort(request.signal, () => call.abort(abortedError(label, request.signal.reason)))
      // Any `init` makes `fetch` forget the request's referrer settings.
      const { referrer, referrerPolicy } = request
      const signal = outlasting ? anySignal([outlasting, call.signal]) : call.signal
      const sent = { signal, referrer, referrerPolicy }
      return guard(await callFetch(prepared, call, request, sent, limits, attempt), call, limits)
    }
    // Sending uses a body up, so a copy goes down and `next` can be called again.
    const isCopied = body && body.kind !== 'stream'
    // `dedupe` gives an attempt of its own, so that a shared request outlives its first caller.
    const next = async (passed: Request, shared?: unknown) => {
      if (!passed?.clone)
        throw createError(label, 'usage', 'a middleware must pass `next` a Request')
      const copy = isCopied ? passed.clone() : passed
      return dispatch(index + 1, copy, shared instanceof Attempt ? shared : owner)
    }
    const signal = outlasting ?? owner.signal
    const context = { options, attempt: number, signal, isRead, isStream, [ATTEMPT_INFO]: trail }
    const response = await whileRunning(attempt, () => layer(request, next, context))
    if (!response?.headers) throw createError(label, 'usage', 'a middleware must return a Response')
    if (response.bodyUsed) {
      throw createError(
        label,
        'usage',
        `a middleware used up the response${detail('; read a `clone()` of it')}`,
      )
    }
    return response
  }

  try {
    return await dispatch(0, toRequest(prepared, init), calls)
  } catch (thrown) {
    // Nobody is left to read a response that a middleware had before it threw.
    calls.abort(abortedError(label))
    throw thrown
  }
}

function whileRunning<Result>(attempt: Attempt, work: () => Result): Result {
  attempt.depth++
  try {
    return work()
  } finally {
    attempt.depth--
  }
}

function toRequest(prepared: PreparedRequest, init: RequestInit): Request {
  try {
    // `Request` takes this `cache` in one mode only, which means nothing outside a browser.
    if (init.cache === 'only-if-cached') init.mode ??= 'same-origin'
    return createRequest(prepared.href, init)
  } catch (thrown) {
    throw refusal(prepared, thrown, init) ?? thrown
  }
}

/** The same response, with the limits holding for a middleware that reads its body. */
function guard(response: Response, attempt: Attempt, limits: BodyLimits): Response {
  if (limits === NO_LIMITS || !response.body || !mayHaveBody(response) || isFetchPolyfilled())
    return response
  const next = readChunks(response, attempt, limits)
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const chunk = await next()
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    },
    cancel: () => attempt.abort(abortedError(attempt.label)),
  }
  return withBody(response, new ReadableStream(source, { highWaterMark: 0 }))
}
