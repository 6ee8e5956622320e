// Whose request it is, when middleware after the cache has a say in that.

import { attemptInfoOf } from '../../../http/sending/attempt-info.ts'
import { namedCredentials } from '../../interception/credentials/user-isolation.ts'
import { credentialsOf } from './keys.ts'
import type { Settings } from '../options.ts'
import type { Visit } from '../cache-request.ts'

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
