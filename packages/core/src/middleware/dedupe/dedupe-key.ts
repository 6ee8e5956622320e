import { JSON_TYPE } from '../../data/content-types.ts'
import { attemptInfoOf } from '../../http/attempt-info.ts'
import type { Middleware } from '../../options/request-options.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { hasStreamBody } from '../interception/copy-request.ts'
import { middlewareAfter } from '../interception/credentials/token-provider.ts'
import { isSingleUserRuntime } from '../interception/credentials/runtime.ts'
import { stringifyByIdentity } from '../interception/credentials/object-identity.ts'
import {
  isPrivateResponse,
  namedCredentials,
  customTransportOf,
  wasChangedLater,
} from '../interception/credentials/user-isolation.ts'

const BEARER = 'authorization=Bearer '

/** A request as `dedupe` saw it, since later middleware may change it in place. */
export interface Seen extends Pick<Request, 'headers' | 'url'> {
  /** With the token of a later `bearerAuth`. */
  readonly credentials: readonly string[]
  readonly token: string | undefined
}

/**
 * Text that two reads have in common exactly when they may share a response, if this one may.
 * `token` is what a later `bearerAuth` would add.
 */
export async function shareKey(
  request: Request,
  context: MiddlewareContext,
  self: Middleware,
  token: string | undefined,
): Promise<string | undefined> {
  const { fetch, fetchOptions = {}, timeout, maxBytes } = context.options
  const body = await bodyText(request, context)
  if (body === undefined) return undefined
  const { epoch } = attemptInfoOf(context)
  // New clients are alike, unless a `fetch` of their own may tell the server who they are.
  const isApart = epoch && (!epoch.isFirst || customTransportOf(context.options).length)
  // Only the first caller's later middleware runs, and it may be what says who the caller is.
  const later = middlewareAfter(self, context)
  const { method, url, headers, cache, credentials, integrity, mode, redirect, referrer } = request
  const acceptsStale = (cache === 'force-cache' || cache === 'only-if-cached') && cache
  return stringifyByIdentity([
    [method, url, [...headers], body],
    [epoch?.scope, isApart ? epoch.id : 0, token],
    [acceptsStale, credentials, integrity, mode, redirect, referrer],
    [later, fetch, fetchOptions, timeout, maxBytes],
  ])
}

export function toSeen(request: Request, token: string | undefined): Seen {
  const headers = new Headers(request.headers)
  const credentials = namedCredentials(request)
  if (token) {
    headers.set('authorization', `Bearer ${token}`)
    credentials.push(BEARER + token)
  }
  return { headers, url: request.url, credentials, token }
}

/** Whether a response may depend on who asked for it in a way that the key does not cover. */
export function isForSenderOnly(
  seen: Seen,
  response: Response,
  context: MiddlewareContext,
): boolean {
  const { sent, epoch } = attemptInfoOf(context)
  // Where there is one user, a token that `bearerAuth` has renewed is every caller's.
  const isRenewal = (pair: string) => seen.token && isSingleUserRuntime() && pair.startsWith(BEARER)
  const isUnseen = (pair: string) => !seen.credentials.includes(pair) && !isRenewal(pair)
  if (sent && namedCredentials(sent).some(isUnseen)) return true
  if (!isPrivateResponse(response.headers)) return false
  // A client has one user at a time, but `createHttp` may be sending for anyone.
  const isAnyones = !epoch && customTransportOf(context.options).length > 0
  return (
    isAnyones ||
    (!!sent && !seen.credentials.length && wasChangedLater(seen.url, seen.headers, sent))
  )
}

/** The body of a query that uses POST. Files, forms and streams are not compared. */
async function bodyText(request: Request, context: MiddlewareContext): Promise<string | undefined> {
  if (request.method === 'GET' || request.method === 'HEAD' || request.body === null) return ''
  const type = request.headers.get('content-type') ?? ''
  const isText = JSON_TYPE.test(type) || /^text\/|urlencoded|graphql/i.test(type)
  if (!isText || hasStreamBody(context)) return undefined
  const text = await request.clone().text()
  // Different bytes that are not UTF-8 can decode to the same text.
  return text.includes('\uFFFD') ? undefined : text
}
