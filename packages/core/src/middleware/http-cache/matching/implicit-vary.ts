// A cache key covers `Authorization` and `Cookie`. A user may also be identified by another header,
// or by a custom `fetch` that adds credentials out of the cache's sight. The cache treats each of
// those as if the response had listed it in `Vary`.

import { clientBridgeOf } from '../../../epoch/client-bridge.ts'
import type { MiddlewareContext } from '../../interception/context.ts'
import { isCredentialName } from '../../interception/credentials/credential-names.ts'
import { objectId, stringifyByIdentity } from '../../interception/credentials/object-identity.ts'
import { isSingleUserRuntime } from '../../interception/credentials/runtime.ts'
import {
  customTransportOf,
  isPrivateResponse,
  isPublicResponse,
  wasChangedLater,
} from '../../interception/credentials/user-isolation.ts'
import type { CacheRequest } from '../cache-request.ts'
import type { CachedResponse } from '../store/record-format.ts'
import { sentRequestOf } from './credentials.ts'
import type { VaryFields } from './vary.ts'

// No header can have these names. They appear in stored records.
const TRANSPORT = ':transport'
const CLIENT = ':client'

/** Keeps this process's object ids apart from those of another process on the same storage. */
let processId: string | undefined

/** A request's headers, and if it has a custom transport, ids for that and for its client. */
export function varyFieldsOf(request: Request, { options }: MiddlewareContext): VaryFields {
  const fields = new Map(request.headers)
  const transport = customTransportOf(options)
  if (!transport.length) return fields
  const clientBridge = clientBridgeOf(options)
  processId ??= `${Date.now()} ${Math.random()}`
  return fields
    .set(TRANSPORT, processId + stringifyByIdentity(transport))
    .set(CLIENT, String(clientBridge && objectId(clientBridge)))
}

/** The fields that keep a response with these `headers` to its user, besides those in its `Vary`. */
export function implicitVaryOf({ varyFields, scope }: CacheRequest, headers: Headers): string[] {
  if (isPublicResponse(headers)) return []
  // The cache key covers the standard credentials already.
  const named = [...varyFields.keys()].filter(
    (name) => isCredentialName(name) && !/^((proxy-)?authorization|cookie)$/.test(name),
  )
  if (!varyFields.has(TRANSPORT)) return named
  if (isPrivateResponse(headers)) return [...named, TRANSPORT, CLIENT]
  return scope === undefined ? [...named, TRANSPORT] : named
}

/** Whether a private response was fetched without a credential that this request has. */
export function lacksCredential(
  cacheRequest: CacheRequest,
  { stored: { vary }, headers }: CachedResponse,
): boolean {
  return (
    !!vary &&
    isPrivateResponse(headers) &&
    implicitVaryOf(cacheRequest, headers).some(
      (name) => isCredentialName(name) && !vary.includes(name),
    )
  )
}

/** Whether a response is private, and only a custom transport or later middleware knows its user. */
export function isForUnknownUser(cacheRequest: CacheRequest, headers: Headers): boolean {
  const { varyFields, scope, request } = cacheRequest
  if (!isPrivateResponse(headers) || scope !== undefined) return false
  if ([...varyFields.keys()].some(isCredentialName)) return false
  return (
    varyFields.has(TRANSPORT) ||
    (!isSingleUserRuntime() &&
      wasChangedLater(request.url, varyFields, sentRequestOf(cacheRequest)))
  )
}
