import type { RequestOptions } from '../../../options/request-options.ts'
import { originOf } from '../../../request/url.ts'
import { homeOrigin } from '../origins.ts'

interface Mirroring {
  readonly primary: string
  readonly mirrors: readonly string[]
  readonly forwardCredentials: boolean
}

/** What `fallbackOrigins` is doing with a request, for the middleware that comes after it. */
export const mirrorings = new WeakMap<RequestOptions, Mirroring>()

/**
 * Whether a credential may go with a request: to the origins that the user `listed`, or else to
 * the home origin and `others`. A mirror is trusted as far as the origin that it stands in for.
 */
export function maySendCredentials(
  request: Request,
  options: RequestOptions,
  listed: readonly string[] | undefined,
  others: readonly (string | undefined)[],
): boolean {
  let origin = originOf(request.url)
  if (listed) return listed.includes(origin)
  const mirroring = mirrorings.get(options)
  if (mirroring?.mirrors.includes(origin)) {
    if (!mirroring.forwardCredentials) return false
    origin = mirroring.primary
  }
  const home = homeOrigin(options)
  return !home || origin === home || others.includes(origin)
}
