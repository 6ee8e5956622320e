import { attemptInfoOf } from '../../../http/sending/attempt-info.ts'
import { originOf } from '../../../request/url/resolve-url.ts'
import type { MiddlewareContext } from '../context.ts'
import { homeOrigin } from '../origins.ts'

/**
 * Whether a credential may go with a request. It may go to the origins that the user `listed`, or
 * with no list to the app's own origin and to `others`. A mirror counts as the origin that it
 * mirrors.
 */
export function maySendCredentials(
  request: Request,
  context: MiddlewareContext,
  listed: readonly string[] | undefined,
  others: readonly (string | undefined)[],
): boolean {
  let origin = originOf(request.url)
  if (listed) return listed.includes(origin)
  const { mirroring } = attemptInfoOf(context)
  if (mirroring?.mirrors.includes(origin)) {
    if (!mirroring.forwardCredentials) return false
    origin = mirroring.primary
  }
  const home = homeOrigin(context.options)
  return !home || origin === home || others.includes(origin)
}
