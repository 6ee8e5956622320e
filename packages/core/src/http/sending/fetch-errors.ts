import { detail } from '../../checks/assert-option.ts'
import { createError, messageOf, type RequestError } from '../../errors/request-error.ts'
import { isWorkerd } from '../../platform/lease.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'

/**
 * The `usage` error for a `fetch` that failed because of its URL or options, if it did. `fetch` rejects
 * in the same way for a dead network. Building a `Request` tells the two apart, but is slow, so it is
 * done only after a failure.
 */
export function diagnoseOptions(
  { label, href }: PreparedRequest,
  cause: unknown,
  init: RequestInit,
): RequestError | undefined {
  // For an HTTP URL, these messages would be about a URL that the server redirected to.
  if (!/^https?:/.test(href) && /Invalid URL|unknown scheme/.test(reasonOf(cause))) {
    return createError(
      label,
      'usage',
      `${detail('outside a browser, ')}\`url\` or \`baseUrl\` must be an absolute HTTP URL`,
    )
  }
  try {
    if (globalThis.Request) new Request('http://localhost', { ...init, body: null, signal: null })
    return undefined
  } catch (invalid) {
    return createError(label, 'usage', messageOf(invalid) + detail(adviceFor(invalid, init)), {
      cause,
    })
  }
}

/** Cloudflare Workers take `cache: 'no-cache'` only from a certain compatibility date. */
function adviceFor(invalid: unknown, { cache }: RequestInit): string {
  const isTooOld = isWorkerd() && cache === 'no-cache' && /cache/.test(messageOf(invalid))
  return isTooOld ? '; set `compatibility_date` to 2025-08-07 or later' : ''
}

/** The error for a stub of `fetch` that gave something like `{ ok, json }`. */
export function notAResponseError(label?: string): RequestError {
  return createError(
    label,
    'usage',
    `\`fetch\` must give a Response${detail(', such as `new Response(text)`')}`,
  )
}

export function networkError(label: string | undefined, cause: unknown): RequestError {
  // Some runtimes quote the URL, whose query may hold a token.
  const reason = reasonOf(cause).replace(/\?\S+/g, '')
  return createError(label, 'network', `the connection failed (${reason})`, { cause })
}

/** Node says only "fetch failed", and puts what happened in `cause`. */
function reasonOf(thrown: unknown): string {
  const root = (thrown as { cause?: { code?: string; message?: string } } | undefined)?.cause
  return messageOf(root?.message || root?.code || thrown)
}
