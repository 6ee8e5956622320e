import type { PreparedRequest } from '../request/prepare-request.ts'
import { toMs } from '../request/duration.ts'
import { failure, isRequestError, messageOf, type RequestError } from '../request/request-error.ts'
import type { Attempt } from './attempt.ts'

export const DEFAULT_TIMEOUT = 30_000

let isCallingGlobal = false

/** Whether the caller was reached through the global `fetch` by one of our own requests. */
export function isOwnCall(): boolean {
  return isCallingGlobal
}

/** Calls `fetch` and waits for the response's headers. */
export async function callFetch(
  { options, body, label }: PreparedRequest,
  attempt: Attempt,
  input: Request | string,
  init: RequestInit,
): Promise<Response> {
  if (attempt.error) throw attempt.error
  const isUpload = body?.kind === 'file' || body?.kind === 'stream'
  const timeout = toMs(options.timeout ?? (isUpload ? Infinity : DEFAULT_TIMEOUT), 'timeout')
  try {
    const response = start(options.fetch, input, { ...init, ...options.fetchOptions })
    return await attempt.wait(response, timeout, 'a response')
  } catch (thrown) {
    if (isRequestError(thrown)) throw thrown
    throw (typeof input === 'string' && refusal(label, thrown, init)) || networkError(label, thrown)
  }
}

function start(
  custom: PreparedRequest['options']['fetch'],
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

/**
 * `fetch` rejects alike for a dead network and for options that it will never accept. Building a
 * `Request` tells the two apart, and is slow enough to be left until something has failed.
 */
export function refusal(
  label: string,
  cause: unknown,
  init: RequestInit,
): RequestError | undefined {
  if (rootCause(cause)?.code === 'ERR_INVALID_URL') {
    return failure(label, 'usage', 'outside a browser, `url` or `baseUrl` must be absolute')
  }
  try {
    new Request('http://localhost', { ...init, body: null, signal: null })
    return undefined
  } catch (invalid) {
    return failure(label, 'usage', messageOf(invalid), { cause })
  }
}

export function networkError(label: string | undefined, cause: unknown): RequestError {
  const root = rootCause(cause)
  // Some runtimes quote the URL, whose query may hold a token.
  const reason = messageOf(root?.message || root?.code || cause).replace(/\?\S+/g, '')
  return failure(label, 'network', `the connection failed (${reason})`, { cause })
}

/** Node says only "fetch failed", and puts what happened in `cause`. */
function rootCause(thrown: unknown): { code?: string; message?: string } | undefined {
  return (thrown as { cause?: object } | undefined)?.cause
}
