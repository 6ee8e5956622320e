import { withUsageErrors } from '../../../options/with-usage-errors.ts'
import { mergeDefined } from '../../../options/merge-options.ts'
import type { RequestOptions } from '../../../options/request-options.ts'
import {
  resolvePolicyOptions,
  assertTags,
  type CacheRoute,
  type CacheStrategy,
  type CacheSettings,
} from '../options.ts'
import { urlMatcher, type ResourceUrl } from '../url-matching.ts'

/** How the cache treats one request. */
export interface Policy {
  readonly strategy: CacheStrategy
  readonly ttl: number | undefined
  readonly networkTimeout: number
  readonly tags: readonly string[]
  readonly shared: boolean | undefined
  /** With `include`, a browser sends cookies with the request even to another origin. */
  readonly credentials: RequestCredentials
}

type PolicyLookup = (request: Request, resourceUrl: ResourceUrl, options: RequestOptions) => Policy

/** A request's own options override those of its route, which override those of the cache. */
export function createPolicyLookup(settings: CacheSettings): PolicyLookup {
  const { routes = [], shared } = settings
  const matchers = routes.map((route) => [route, routeMatcher(route)] as const)
  return (request, resourceUrl, options) => {
    const route: Partial<CacheRoute> =
      matchers.find(([, matches]) => matches(resourceUrl, request))?.[0] ?? {}
    // `http.fetch` puts the fields of its `init` that it does not know under `fetchOptions`.
    const own = mergeDefined(options, options.fetchOptions ?? {})
    const { cacheTags = [], tags: queryTags } = own as typeof own & { tags?: unknown }
    return withUsageErrors(options, () => {
      assertTags(cacheTags, 'cacheTags')
      return {
        ...resolvePolicyOptions(mergeDefined(mergeDefined(settings, route), own)),
        tags: [
          ...(route.tags ?? []),
          ...cacheTags,
          ...(Array.isArray(queryTags) ? queryTags.map(String) : []),
        ],
        shared,
        credentials: request.credentials,
      }
    })
  }
}

function routeMatcher({
  match,
}: CacheRoute): (resourceUrl: ResourceUrl, request: Request) => boolean {
  if (typeof match === 'function') return (_, request) => match(request)
  if (typeof match === 'string') return urlMatcher(match, 'wildcard-prefix')
  if (!(match instanceof RegExp)) return ({ url }) => match.test(url)
  // `test` on a global expression goes on from its last match, and `search` does not.
  return ({ url, path }) => url.search(match) >= 0 || path.search(match) >= 0
}
