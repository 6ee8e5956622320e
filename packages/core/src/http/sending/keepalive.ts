// Browsers refuse a large `keepalive` request with the same error that they give for a dead network.

import { detail } from '../../checks/assert-option.ts'
import { createError, type RequestError } from '../../errors/request-error.ts'
import { isBrowser } from '../../request/body/platform-body.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'

export const KEEPALIVE_BYTES = 64 * 1024

/** Whether a browser's limit on `keepalive` bodies applies to a request. */
export function hasKeepaliveLimit({ options }: PreparedRequest): boolean {
  const init: RequestInit | undefined = options.fetchOptions
  return !!(init?.keepalive ?? options.keepalive) && isBrowser()
}

export function keepaliveError(label: string): RequestError {
  const reason = `${detail('a browser sends ')}no stream or body over 64 KiB with \`keepalive\`${detail('; turn it off')}`
  return createError(label, 'usage', reason)
}

/** The error for a request that has failed because its body is too large for `keepalive`. */
export async function diagnoseKeepalive(
  request: PreparedRequest,
): Promise<RequestError | undefined> {
  const { body, label } = request
  if (!body || !hasKeepaliveLimit(request)) return undefined
  // A `Response` encodes the body as `fetch` does. A file that cannot be read has no size.
  const isTooLarge =
    body.kind === 'stream' ||
    (await new Response(body.content).blob().then(
      ({ size }) => size > KEEPALIVE_BYTES,
      () => false,
    ))
  return isTooLarge ? keepaliveError(label) : undefined
}
