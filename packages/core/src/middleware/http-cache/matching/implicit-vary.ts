// Who may be served a stored response, where credentials are not the two standard headers or are
// added out of the cache's sight. Both cases become names that the response varies by.

import { clientBridgeOf } from '../../../epoch/client-bridge.ts'
import { attemptInfoOf } from '../../../http/sending/attempt-info.ts'
import type { Context } from '../../interception/context.ts'
import { isCredentialName } from '../../interception/credentials/credential-names.ts'
import {
  hasOneUser,
  identityText,
  idOf,
  isPersonal,
  isPublic,
  transportOf,
  wasAltered,
} from '../../interception/credentials/user-isolation.ts'
import type { Opened } from '../store/record-format.ts'
import type { Fields } from './vary.ts'
import { scopeOf, type Visit } from '../cache-request.ts'

// No header can have these names.
const TRANSPORT = ':transport'
const CLIENT = ':client'

/** Keeps this process's numbers for functions and clients apart from those of another. */
let processName: string | undefined

/** A request's headers, with what stands for its own `fetch` and its client if it has such a one. */
export function fieldsOf(request: Request, context: Context): Fields {
  const fields = new Map(request.headers)
  const transport = transportOf(context.options)
  if (!transport.length) return fields
  const host = clientBridgeOf(context.options)
  processName ??= `${Date.now()} ${Math.random()}`
  return fields
    .set(TRANSPORT, processName + identityText(transport))
    .set(CLIENT, String(host && idOf(host)))
}

/** The fields that keep a response to its user, besides those in its `Vary`. */
export function audienceOf(visit: Visit, headers: Headers): string[] {
  if (isPublic(headers)) return []
  // The record's key has the others.
  const named = [...visit.fields.keys()].filter(
    (name) => isCredentialName(name) && !/^((proxy-)?authorization|cookie)$/.test(name),
  )
  if (!visit.fields.has(TRANSPORT)) return named
  if (isPersonal(headers)) return [...named, TRANSPORT, CLIENT]
  return scopeOf(visit) === undefined ? [...named, TRANSPORT] : named
}

/** Whether a response for one user was fetched without a credential that this request has. */
export function lacksCredential(visit: Visit, { stored, headers }: Opened): boolean {
  const { vary } = stored
  const isMissing = (name: string) => isCredentialName(name) && !vary?.includes(name)
  return !!vary && isPersonal(headers) && audienceOf(visit, headers).some(isMissing)
}

/** Whether a response is for one user, and only something after the cache could have said which. */
export function isForUnknownUser(visit: Visit, headers: Headers): boolean {
  const { fields, request, context } = visit
  if (!isPersonal(headers) || scopeOf(visit) !== undefined) return false
  if ([...fields.keys()].some(isCredentialName)) return false
  const { sent = request } = attemptInfoOf(context)
  if (fields.has(TRANSPORT)) return true
  return !hasOneUser() && wasAltered({ url: request.url, headers: new Headers([...fields]) }, sent)
}
