// Options of TanStack Query and SWR that a migrated app may still pass. They would do nothing here,
// so they are `usage` errors.

import { detail, throwUsageError } from '../../checks/assert-option.ts'

/** For each option's name, the end of its error message, which says what to use instead. */
export type ForeignOptions = ReadonlyMap<string, string>

/** Builds the map from an object whose keys are space-separated lists of option names. */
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
    // `queryKey` beside `key`, and the like, are allowed: they come from spreading generated
    // options.
    const isRenamed = name.endsWith('Key')
      ? given.key
      : /^(query|mutation)Fn/.test(name) && given.fetcher
    if (!isRenamed) throwUsageError(`there is no option \`${name}\`${foreign.get(name)}`)
  }
}
