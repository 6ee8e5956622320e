// Options of TanStack Query and SWR that an app which has moved over may still pass. Here they
// would do nothing.

import { throwUsageError } from '../../checks/assert-option.ts'

/** By name: what to do in its place. */
export type ForeignOptions = ReadonlyMap<string, string>

/** Takes each piece of advice with the names that it is for, separated by spaces. */
export function foreignOptions(namesByAdvice: Record<string, string>): ForeignOptions {
  return new Map(
    Object.entries(namesByAdvice).flatMap(([advice, names]) =>
      names.split(' ').map((name) => [name, advice] as const),
    ),
  )
}

export const FOREIGN_QUERY_OPTIONS = /* @__PURE__ */ foreignOptions({
  'use `key`': 'queryKey',
  'use `fetcher`': 'queryFn',
  'use `gcTime`': 'cacheTime',
  'use `staleTime`': 'dedupingInterval',
  'use `enabled`': 'subscribed isPaused',
  'use `retry`': 'retryDelay shouldRetryOnError errorRetryCount errorRetryInterval onErrorRetry',
  'use `refetchOnMount`': 'retryOnMount revalidateIfStale revalidateOnMount',
  'use `refetchOnFocus`': 'refetchOnWindowFocus revalidateOnFocus',
  'use `refetchOnReconnect`': 'revalidateOnReconnect',
  'use `refetchInBackground`': 'refetchIntervalInBackground refreshWhenHidden',
  'use `refetchInterval`': 'refreshInterval',
  'use `placeholderData`': 'fallbackData initialDataUpdatedAt',
  'use a suspense query, or throw `error`': 'throwOnError suspense',
  'use a listener or an effect': 'onSuccess onSettled',
  "use the client's `onError`, with `meta`": 'onError queryCache mutationCache',
  "use the client's own options": 'defaultOptions',
  'use the persist() plugin': 'persister',
  'leave it out': 'networkMode structuralSharing notifyOnChangeProps queryKeyHashFn compare',
})

/** One that comes with its new name is let pass, as from a spread of a generator's options. */
export function assertNoForeignOptions(options: object, foreign: ForeignOptions): void {
  const given = options as Record<string, unknown>
  for (const name in given) {
    const advice = foreign.get(name)
    if (!advice || given[name] === undefined) continue
    const isRenamed = /^use `(key|fetcher)`/.test(advice) && given[advice.slice(5, -1)]
    if (!isRenamed) throwUsageError(`there is no option \`${name}\`; ${advice}`)
  }
}
