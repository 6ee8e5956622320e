import { detail } from '../../checks/assert-option.ts'
import { abortedError, createError } from '../../errors/request-error.ts'
import { anySignal } from '../../platform/any-signal.ts'
import { onAbort } from '../../platform/listen.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import { Attempt } from '../../retry/attempt.ts'
import type { RequestControls } from '../../retry/retry.ts'
import type { BodyLimits } from '../response/limits.ts'
import { readChunks } from '../response/read-body.ts'
import { mayHaveBody, withBody } from '../response/with-body.ts'
import { ATTEMPT_INFO, type AttemptInfo } from './attempt-info.ts'
import { callFetch } from './call-fetch.ts'
import { diagnoseOptions } from './fetch-errors.ts'
import { createRequest, isFetchPolyfilled } from './fetch-polyfill.ts'

/** Sends one attempt down through the middleware to `fetch`. */
export async function runMiddleware(
  prepared: PreparedRequest,
  attempt: Attempt,
  init: RequestInit,
  limits: BodyLimits | undefined,
  { isRead = false, isRefill = false }: RequestControls,
): Promise<Response> {
  const { label, options, body } = prepared
  const { number, isStream, epoch } = attempt
  const info: AttemptInfo = { href: prepared.href, epoch, isRefill }
  // Every call of `fetch` branches from this, so that one abort ends them all.
  const allCalls = attempt.branch()
  // `http.fetch` gives a signal of its own, which must still abort the body after the attempt is over.
  const callerSignal = init.signal === attempt.signal ? undefined : init.signal

  /** Runs the middleware at `index`, or `fetch` after the last. Aborting `owner` ends the call. */
  const dispatch = async (index: number, request: Request, owner: Attempt): Promise<Response> => {
    const bodySignal = owner === allCalls ? callerSignal : undefined
    const middleware = options.middleware?.[index]
    info.sent = request
    if (!middleware) {
      attempt.hasIdempotencyKey = !!request.headers.get('idempotency-key')
      // A timeout fails this call of `next` only, so the middleware can still recover.
      const call = owner.branch()
      onAbort(request.signal, () => call.abort(abortedError(label, request.signal.reason)))
      // When `fetch` is given any `init`, it forgets the referrer settings of the `Request`.
      const { referrer, referrerPolicy } = request
      const signal = bodySignal ? anySignal([bodySignal, call.signal]) : call.signal
      const sent = { signal, referrer, referrerPolicy }
      return withLimits(
        await callFetch(prepared, call, request, sent, limits, attempt),
        call,
        limits,
      )
    }
    // Sending uses a body up, so `next` sends a copy, and can be called again.
    const isCopied = body && body.kind !== 'stream'
    // `dedupe` passes an attempt of its own, so that a shared request outlives its first caller.
    const next = async (passed: Request, shared?: unknown) => {
      if (!passed?.clone)
        throw createError(label, 'usage', 'a middleware must pass `next` a Request')
      const copy = isCopied ? passed.clone() : passed
      return dispatch(index + 1, copy, shared instanceof Attempt ? shared : owner)
    }
    const signal = bodySignal ?? owner.signal
    const context = { options, attempt: number, signal, isRead, isStream, [ATTEMPT_INFO]: info }
    let answer: Response | Promise<Response>
    // While a middleware is on the call stack, it can change the scope without aborting itself.
    attempt.depth++
    try {
      answer = middleware(request, next, context)
    } finally {
      attempt.depth--
    }
    const response = await answer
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
    return await dispatch(0, toRequest(prepared, init), allCalls)
  } catch (thrown) {
    // A middleware may have received a response before it threw. This closes its body.
    allCalls.abort(abortedError(label))
    throw thrown
  }
}

function toRequest(prepared: PreparedRequest, init: RequestInit): Request {
  try {
    // `Request` accepts `only-if-cached` only with this `mode`, even outside a browser.
    if (init.cache === 'only-if-cached') init.mode ??= 'same-origin'
    return createRequest(prepared.href, init)
  } catch (thrown) {
    throw diagnoseOptions(prepared, thrown, init) ?? thrown
  }
}

/** Wraps a response, so that `timeout` and `maxBytes` also apply when a middleware reads its body. */
function withLimits(
  response: Response,
  attempt: Attempt,
  limits: BodyLimits | undefined,
): Response {
  if (!limits || !response.body || !mayHaveBody(response) || isFetchPolyfilled()) return response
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
