import { withUsageErrors } from '../../../options/with-usage-errors.ts'
import { toMs } from '../../../checks/duration.ts'
import { mergeDefined } from '../../../options/merge-options.ts'
import type { RequestOptions } from '../../../options/request-options.ts'
import {
  checkPolicy,
  demandTags,
  type CacheRoute,
  type CacheStrategy,
  type PolicyOptions,
  type Settings,
} from '../options.ts'
import { prefixTest, type Place } from '../url-matching.ts'

/** How the cache treats one request. */
export interface Policy {
  readonly strategy: CacheStrategy
  readonly ttl: number | undefined
  readonly networkTimeout: number
  readonly tags: readonly string[]
  readonly isShared: boolean
  /** Whether a browser sends cookies with it even to another origin. */
  readonly includesCookies: boolean
}

type PolicyOf = (request: Request, place: Place, options: RequestOptions) => Policy

/** Lays a request's options on its route's, and those on the cache's. */
export function createPolicies(settings: Settings): PolicyOf {
  const routes = (settings.routes ?? []).map((route) => ({ route, matches: testOf(route) }))
  return (request, place, options) => {
    const route = routes.find(({ matches }) => matches(request, place))?.route
    // `http.fetch` files what it does not know of its `init` under `fetchOptions`.
    const own = mergeDefined(options, options.fetchOptions ?? {})
    const { cacheTags = [], tags: queryTags } = own as typeof own & { tags?: unknown }
    withUsageErrors(options, () => {
      checkPolicy(own)
      demandTags(cacheTags, 'cacheTags')
    })
    const chosen = <Name extends keyof PolicyOptions>(name: Name): PolicyOptions[Name] =>
      own[name] ?? route?.[name] ?? settings[name]
    const ttl = chosen('ttl')
    return {
      strategy: chosen('strategy') ?? 'default',
      ttl: ttl === undefined ? ttl : toMs(ttl, 'ttl'),
      networkTimeout: toMs(chosen('networkTimeout') ?? '3s', 'networkTimeout'),
      tags: [
        ...(route?.tags ?? []),
        ...cacheTags,
        ...(Array.isArray(queryTags) ? queryTags.map(String) : []),
      ],
      isShared: !!settings.shared,
      includesCookies: request.credentials === 'include',
    }
  }
}

function testOf({ match }: CacheRoute): (request: Request, place: Place) => boolean {
  if (typeof match === 'function') return (request) => match(request)
  if (typeof match === 'string') {
    const test = prefixTest(match, true)
    return (_, place) => test(place)
  }
  // `test` on a global expression goes on from its last match, and `search` does not.
  if (!(match instanceof RegExp)) return (_, { url }) => match.test(url)
  return (_, { url, path }) => url.search(match) >= 0 || path.search(match) >= 0
}

/** Whether the app has chosen to keep responses beyond what their headers allow. */
export function overridesHeaders({ strategy, ttl }: Policy): boolean {
  return strategy !== 'default' || ttl !== undefined
}
