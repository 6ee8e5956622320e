import { JSON_TYPE } from '../../http/decode.ts'
import { trailOf } from '../../http/trail.ts'
import type { Middleware } from '../../request/options.ts'
import type { Context } from '../caller.ts'
import { hasStreamBody } from '../copy-request.ts'
import { isCredentialName } from '../credential-names.ts'
import { hasLaterAuth, laterToken, layersAfter } from '../later-token.ts'
import { sessionOf } from './session.ts'

const ids = new WeakMap<object, number>()
let lastId = 0

/** Functions and class instances, such as a `dispatcher`, are the same only if they are one. */
function byIdentity(_name: string, value: unknown): unknown {
  if (Object(value) !== value) return typeof value === 'bigint' ? `${value}n` : value
  if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) return value
  if (!ids.has(value as object)) ids.set(value as object, ++lastId)
  return { id: ids.get(value as object) }
}

/** Text that two reads have in common exactly when they may share a response, if this one may. */
export async function shareKey(
  request: Request,
  context: Context,
  self: Middleware,
): Promise<string | undefined> {
  const { fetch, fetchOptions = {}, timeout, maxBytes } = context.options
  const session = sessionOf(context)
  const body = await bodyText(request, context)
  if (body === undefined) return undefined
  // Only the first caller's later middleware runs, and it may be what says who the caller is.
  const later = layersAfter(self, context)
  const token = await laterToken(self, request, context)
  const { method, url, headers, cache, credentials, integrity, mode, redirect, referrer } = request
  const acceptsStale = (cache === 'force-cache' || cache === 'only-if-cached') && cache
  return JSON.stringify(
    [
      [method, url, [...headers], body],
      [session, token],
      [acceptsStale, credentials, integrity, mode, redirect, referrer],
      [later, fetch, fetchOptions, timeout, maxBytes],
    ],
    byIdentity,
  )
}

/** Whether later middleware sent a credential that the key does not cover. `seen` is from before. */
export function hasHiddenCredential(
  seen: Credentials,
  context: Context,
  self: Middleware,
): boolean {
  const { sent } = trailOf(context)
  const knowsToken = hasLaterAuth(self, context)
  return (sent ? credentialsOf(sent) : []).some(
    (pair) => !seen.includes(pair) && !(knowsToken && pair.startsWith('authorization=Bearer ')),
  )
}

type Credentials = readonly string[]

export function credentialsOf({ headers, url }: Request): Credentials {
  const pairs = [...headers, ...new URL(url).searchParams]
  return pairs.filter(([name]) => isCredentialName(name)).map((pair) => pair.join('='))
}

/** The body of a query that uses POST. Files, forms and streams are not compared. */
async function bodyText(request: Request, context: Context): Promise<string | undefined> {
  if (request.method === 'GET' || request.method === 'HEAD' || request.body === null) return ''
  const type = request.headers.get('content-type') ?? ''
  const isText = JSON_TYPE.test(type) || /^text\/|urlencoded|graphql/i.test(type)
  if (!isText || hasStreamBody(context)) return undefined
  const text = await request.clone().text()
  // Different bytes that are not UTF-8 can decode to the same text.
  return text.includes('\uFFFD') ? undefined : text
}
