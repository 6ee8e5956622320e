import type { PreparedRequest } from '../request/prepare-request.ts'
import { abortedError, failure } from '../request/request-error.ts'
import type { Attempt } from './attempt.ts'
import { callFetch, refusal } from './call-fetch.ts'
import { onAbort } from './listen.ts'
import { NO_LIMITS, readChunks, type BodyLimits } from './read-body.ts'

/** Sends one attempt down through the middleware to `fetch`. */
export function runMiddleware(
  prepared: PreparedRequest,
  attempt: Attempt,
  init: RequestInit,
  limits: BodyLimits,
): Promise<Response> {
  const { label, options, body } = prepared
  const context = { options, attempt: attempt.number }

  const dispatch = async (index: number, request: Request): Promise<Response> => {
    const layer = options.middleware?.[index]
    if (!layer) return send(prepared, attempt, request, limits)
    // Sending uses a body up, so a copy goes down and `next` can be called again.
    const isCopied = body && body.kind !== 'stream'
    const next = async (passed: Request) => {
      if (!passed?.clone) throw failure(label, 'usage', 'a middleware must pass `next` a Request')
      return dispatch(index + 1, isCopied ? passed.clone() : passed)
    }
    const response = await layer(request, next, context)
    if (!response?.headers) throw failure(label, 'usage', 'a middleware must return a Response')
    return response
  }

  try {
    return dispatch(0, new Request(prepared.href, init))
  } catch (thrown) {
    throw refusal(label, thrown, init) ?? thrown
  }
}

async function send(
  prepared: PreparedRequest,
  attempt: Attempt,
  request: Request,
  limits: BodyLimits,
): Promise<Response> {
  attempt.isKeyed = request.headers.has('idempotency-key')
  // A timeout fails this call of `next` only, so the middleware can still recover.
  const call = attempt.branch()
  onAbort(request.signal, () => call.abort(abortedError(prepared.label, request.signal.reason)))
  // Any `init` makes `fetch` forget the request's referrer settings.
  const { referrer, referrerPolicy } = request
  const init = { signal: call.signal, referrer, referrerPolicy }
  const response = await callFetch(prepared, call, request, init)
  return limits === NO_LIMITS ? response : guard(response, call, limits)
}

/** The same response, with the limits holding for a middleware that reads its body. */
function guard(response: Response, attempt: Attempt, limits: BodyLimits): Response {
  const { body, status, url, redirected, type } = response
  // The constructor takes neither a body with these statuses, nor a status past 599.
  if (!body || [204, 205, 304].includes(status) || status > 599) return response
  const next = readChunks(response, attempt, limits)
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const chunk = await next()
      if (chunk) controller.enqueue(chunk)
      else controller.close()
    },
    cancel: () => attempt.abort(abortedError(attempt.label)),
  }
  const guarded = new Response(new ReadableStream(source, { highWaterMark: 0 }), response)
  return Object.defineProperties(guarded, {
    url: { value: url },
    redirected: { value: redirected },
    type: { value: type },
  })
}
