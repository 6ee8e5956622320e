import { hasKeepaliveLimit, KEEPALIVE_BYTES } from '../../../http/sending/keepalive.ts'
import type { PreparedRequest } from '../../../request/prepare-request.ts'

/** `request` has a stored body, so neither a stream nor a `FormData`. */
export function exceedsKeepalive(request: PreparedRequest): boolean {
  if (!request.body || !hasKeepaliveLimit(request)) return false
  return new Blob([request.body.content as BlobPart]).size > KEEPALIVE_BYTES
}

export function withoutKeepalive(request: PreparedRequest): PreparedRequest {
  const fetchOptions = { ...request.options.fetchOptions, keepalive: false }
  return { ...request, options: { ...request.options, keepalive: false, fetchOptions } }
}
