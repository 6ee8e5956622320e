// Options of TanStack Query and SWR that an app which has moved over may still pass. Here they
// would do nothing.

import { detail, throwUsageError } from '../../checks/assert-option.ts'

/** By name: the end of its error message, which says what to do in its place. */
export type ForeignOptions = ReadonlyMap<string, string>

/** Takes each piece of advice under the names that it is for, separated by spaces. */
export function foreignOptions(adviceByNames: Record<string, string>): ForeignOptions {
  return new Map(
    Object.entries(adviceByNames).flatMap(([names, advice]) =>
      names.split(' ').map((name) => [name, advice] as const),
    ),
  )
}

export const FOREIGN_QUERY_OPTIONS = /* @__PURE__ */ foreignOptions({
  queryKey: detail('; use `key`'),
  queryFn: detail('; use `fetcher`'),
  cacheTime: detail('; use `gcTime`'),
  dedupingInterval: detail('; use `staleTime`'),
  'subscribed isPaused': detail('; use `enabled`'),
  'retryDelay shouldRetryOnError errorRetryCount errorRetryInterval onErrorRetry':
    detail('; use `retry`'),
  'retryOnMount revalidateIfStale revalidateOnMount': detail('; use `refetchOnMount`'),
  'refetchOnWindowFocus revalidateOnFocus': detail('; use `refetchOnFocus`'),
  revalidateOnReconnect: detail('; use `refetchOnReconnect`'),
  'refetchIntervalInBackground refreshWhenHidden': detail('; use `refetchInBackground`'),
  refreshInterval: detail('; use `refetchInterval`'),
  'fallbackData initialDataUpdatedAt': detail('; use `placeholderData`'),
  'throwOnError suspense': detail('; use a suspense query, or throw `error`'),
  'onSuccess onSettled': detail('; use a listener or an effect'),
  'onError queryCache mutationCache': detail("; use the client's `onError`, with `meta`"),
  defaultOptions: detail("; use the client's own options"),
  persister: detail('; use the persist() plugin'),
  'networkMode structuralSharing notifyOnChangeProps queryKeyHashFn compare':
    detail('; leave it out'),
})

export function assertNoForeignOptions(options: object, foreign: ForeignOptions): void {
  const given = options as Record<string, unknown>
  for (const name in given) {
    if (!foreign.has(name) || given[name] === undefined) continue
    // `queryKey` beside `key`, and the like, come from a spread of what a code generator made.
    const isRenamed = name.endsWith('Key')
      ? given.key
      : /^(query|mutation)Fn/.test(name) && given.fetcher
    if (!isRenamed) throwUsageError(`there is no option \`${name}\`${foreign.get(name)}`)
  }
}
