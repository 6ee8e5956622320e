import { attemptInfoOf } from '../../http/sending/attempt-info.ts'
import type { MiddlewareContext } from '../interception/context.ts'
import { withChanges, withHeader } from '../interception/copy-request.ts'
import type { TokenPreview } from '../interception/credentials/token-provider.ts'

/** Shows an earlier `httpCache` or `dedupe` the token that `bearerAuth` would add to `request`. */
export function createTokenPreview(
  request: Request,
  context: MiddlewareContext,
  token: string,
): TokenPreview {
  return {
    token,
    applyTo(next) {
      const authorized = withHeader(request, context, 'authorization', `Bearer ${token}`)
      // A cache hit goes no further, and a still earlier cache must not take it for anonymous.
      attemptInfoOf(context).sent = authorized
      return {
        request: authorized,
        next(passed, attempt) {
          // `bearerAuth` refreshes only a token that it has added itself.
          const headers = new Headers(passed.headers)
          headers.delete('authorization')
          return next(withChanges(passed, { headers }), attempt)
        },
      }
    },
  }
}
