// Whose request it is, when middleware after the cache has a say in that.

import { attemptInfoOf } from '../../http/attempt-info.ts'
import type { Middleware } from '../../options/request-options.ts'
import type { Context, Next } from '../caller.ts'
import { withChanges, withHeader } from '../copy-request.ts'
import { laterToken } from '../later-token.ts'
import { namedCredentials } from '../users.ts'
import { credentialsOf } from './keys.ts'
import type { Settings } from './options.ts'
import type { Visit } from './visit.ts'

/**
 * The request as a later `bearerAuth` would send it, and a `next` that takes the token off again,
 * since `bearerAuth` refreshes only what it has added itself.
 */
export async function foreseeToken(
  self: Middleware,
  request: Request,
  next: Next,
  context: Context,
): Promise<Pick<Visit, 'request' | 'next'>> {
  const token = await laterToken(self, request, context)
  if (!token) return { request, next }
  const foreseen = withHeader(request, context, 'authorization', `Bearer ${token}`)
  // A hit goes no further, and an earlier cache must not take it for an anonymous one.
  attemptInfoOf(context).sent = foreseen
  return {
    request: foreseen,
    next(passed, own) {
      const headers = new Headers(passed.headers)
      headers.delete('authorization')
      return next(withChanges(passed, { headers }), own)
    },
  }
}

/** All that a request shows of who is asking, as text to compare. */
export function allCredentialsOf(settings: Settings, request: Request): string {
  // `ignoreCookies` has its say in the first part.
  const named = namedCredentials(request).filter((pair) => !pair.startsWith('cookie='))
  return JSON.stringify([credentialsOf(settings, request), named])
}

/** Whether the request left with the credentials that it was looked up by. */
export function keptCredentials({ cache, request, context, credentials }: Visit): boolean {
  return credentials === allCredentialsOf(cache.settings, attemptInfoOf(context).sent ?? request)
}
