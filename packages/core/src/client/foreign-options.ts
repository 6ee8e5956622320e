// Options of TanStack Query and SWR that an app which has moved over may still pass. Here they
// would do nothing.

import { refuse } from '../request/usage.ts'

/** By name: the option to write in its place, or else a phrase that says what to use. */
export type ForeignOptions = ReadonlyMap<string, string>

const ON_DATA = 'a listener or an effect'

export const FOREIGN_QUERY_OPTIONS: ForeignOptions = /* @__PURE__ */ new Map([
  ['queryKey', 'key'],
  ['queryFn', 'fetcher'],
  ['cacheTime', 'gcTime'],
  ['retryDelay', 'retry.delay'],
  ['refetchOnWindowFocus', 'refetchOnFocus'],
  ['refetchIntervalInBackground', 'refetchInBackground'],
  ['refreshInterval', 'refetchInterval'],
  ['revalidateOnFocus', 'refetchOnFocus'],
  ['fallbackData', 'placeholderData'],
  ['initialDataUpdatedAt', 'placeholderData'],
  ['throwOnError', 'a suspense query, or throw `error`'],
  ['onSuccess', ON_DATA],
  ['onSettled', ON_DATA],
  ['onError', "the client's `onError`, with `meta`"],
  ['defaultOptions', "the client's own options"],
])

/** One that comes with its counterpart is let pass, as from a spread of a generator's options. */
export function refuseForeignOptions(options: object, foreign: ForeignOptions): void {
  const given = options as Record<string, unknown>
  for (const name in given) {
    const own = foreign.get(name)
    if (!own || given[name] === undefined || given[own] !== undefined) continue
    refuse(`there is no option \`${name}\`; use ${own.includes(' ') ? own : `\`${own}\``}`)
  }
}
