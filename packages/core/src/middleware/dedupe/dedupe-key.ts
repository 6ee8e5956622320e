import { JSON_TYPE } from '../../data/content-types.ts'
import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import type { Middleware } from '../../options/request-options.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { hasStreamBody } from '../interception/copy-request.ts'
import { stringifyByIdentity } from '../interception/credentials/object-identity.ts'
import { isSingleUserRuntime } from '../interception/credentials/runtime.ts'
import { middlewareAfter } from '../interception/credentials/token-provider.ts'
import {
  customTransportOf,
  isPrivateResponse,
  namedCredentials,
  wasChangedLater,
} from '../interception/credentials/user-isolation.ts'

const BEARER = 'authorization=Bearer '

/** A copy of what `dedupe` saw of a request, since later middleware may change it in place. */
export interface RequestSnapshot extends Pick<Request, 'headers' | 'url'> {
  /** The request's credentials, including the token of a later `bearerAuth`. */
  readonly credentials: readonly string[]
  readonly token: string | undefined
}

/**
 * Two reads have the same key exactly when they may share a response. A read that may not share has
 * none. `token` is what a later `bearerAuth` would add.
 */
export async function dedupeKey(
  request: Request,
  context: MiddlewareContext,
  self: Middleware,
  token: string | undefined,
): Promise<string | undefined> {
  const { fetch, fetchOptions = {}, timeout, maxBytes } = context.options
  const body = await bodyText(request, context)
  if (body === undefined) return undefined
  const { epoch } = attemptInfoOf(context)
  // Clients share only in their first epoch, and only if no custom `fetch` may identify them.
  const needsOwnKey = epoch && (!epoch.isFirst || customTransportOf(context.options).length)
  // Only the first caller's later middleware runs, and it may be what identifies the user.
  const later = middlewareAfter(self, context)
  const { method, url, headers, cache, credentials, integrity, mode, redirect, referrer } = request
  const acceptsStale = (cache === 'force-cache' || cache === 'only-if-cached') && cache
  return stringifyByIdentity([
    [method, url, [...headers], body],
    [epoch?.scope, needsOwnKey ? epoch.id : 0, token],
    [acceptsStale, credentials, integrity, mode, redirect, referrer],
    [later, fetch, fetchOptions, timeout, maxBytes],
  ])
}

export function snapshotRequest(request: Request, token: string | undefined): RequestSnapshot {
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
  snapshot: RequestSnapshot,
  response: Response,
  context: MiddlewareContext,
): boolean {
  const { sent, epoch } = attemptInfoOf(context)
  // In a runtime with one user, a token that `bearerAuth` has renewed belongs to every caller.
  const isRenewal = (pair: string) =>
    snapshot.token && isSingleUserRuntime() && pair.startsWith(BEARER)
  const isUnseen = (pair: string) => !snapshot.credentials.includes(pair) && !isRenewal(pair)
  if (sent && namedCredentials(sent).some(isUnseen)) return true
  if (!isPrivateResponse(response.headers)) return false
  // A client has one user at a time, but `createHttp` may be sending for anyone.
  const mayBeAnyUser = !epoch && customTransportOf(context.options).length > 0
  return (
    mayBeAnyUser ||
    (!!sent &&
      !snapshot.credentials.length &&
      wasChangedLater(snapshot.url, snapshot.headers, sent))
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
