// Recognises writes that `fetch` will always refuse. Its error for them looks like a network
// failure, so they would otherwise block the queue for good.

import { messageOf, type RequestError } from '../../../errors/request-error.ts'
import { INIT_FIELDS } from '../../../options/request-options.ts'
import { isBrowser } from '../../../request/body/platform-body.ts'
import { originOf } from '../../../request/url/resolve-url.ts'
import type { StoredBody } from '../store/stored-body.ts'
import type { StoredRequest } from '../store/stored-request.ts'

/** Node's codes for a header that its `fetch` does not allow, or a wrong `Content-Length`. */
const BAD_HEADER = /^UND_ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH_MISMATCH)$/
const TRANSPORT_HEADER = /^(connection|content-length|expect|keep-alive|transfer-encoding|upgrade)$/

/**
 * Why a write that has just failed can never be sent, if that is so. Only what is stored counts,
 * since a later client may have better options than this one.
 */
export function permanentFault(stored: StoredRequest, error: RequestError): string | undefined {
  if (error.kind !== 'network' && error.kind !== 'usage') return undefined
  return optionsFault(stored) ?? (isBrowser() ? modeFault(stored) : headerFault(stored, error))
}

function optionsFault({ method, options }: StoredRequest): string | undefined {
  if (!globalThis.Request) return undefined
  const init: RequestInit = Object.fromEntries(INIT_FIELDS.map((name) => [name, options[name]]))
  // Whether that mode is valid depends on the middleware, which may answer from a cache.
  if (init.cache === 'only-if-cached') delete init.cache
  try {
    new Request('http://localhost', { ...init, method })
    return undefined
  } catch (invalid) {
    return messageOf(invalid)
  }
}

function modeFault({ href, options }: StoredRequest): string | undefined {
  const { cache, mode, redirect = 'follow' } = options
  if (cache === 'only-if-cached') return "`cache: 'only-if-cached'` never lets a write be sent"
  if (originOf(href) === globalThis.origin) return undefined
  if (mode === 'same-origin') return "`mode: 'same-origin'` forbids a request to another origin"
  if (mode === 'no-cors' && redirect !== 'follow')
    return "`mode: 'no-cors'` needs `redirect: 'follow'`"
  return undefined
}

function headerFault({ headers }: StoredRequest, error: RequestError): string | undefined {
  const isOwn = Object.keys(headers).some((name) => headers[name] && TRANSPORT_HEADER.test(name))
  const root = rootCauseOf(error)
  return isOwn && BAD_HEADER.test(root?.code ?? '') ? messageOf(root) : undefined
}

/** What Node's `fetch` puts in the `cause` of its own error. */
export function rootCauseOf({ cause }: RequestError): { code?: string } | undefined {
  return (cause as { cause?: { code?: string } } | undefined)?.cause
}

/** Whether a body has a file that has been changed or deleted on disk since it was picked. */
export async function hasLostFile(body: StoredBody | null | undefined): Promise<boolean> {
  const parts = body?.type === 'form' ? body.content.map(([, value]) => value) : [body?.content]
  try {
    for (const part of parts) if (part instanceof Blob) await part.slice(0, 1).arrayBuffer()
    return false
  } catch (thrown) {
    return /^Not(Readable|Found)Error$/.test((thrown as Error | undefined)?.name ?? '')
  }
}
