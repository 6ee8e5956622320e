import { UNIDENTIFIED } from '../client/events.ts'
import type { Filter } from '../client/filter.ts'
import { foreignOptions, refuseForeignOptions } from '../client/foreign-options.ts'
import { toPlain } from '../client/reactive-options.ts'
import type { Call } from '../http/retry.ts'
import { runFetcher } from '../http/run-fetcher.ts'
import { send } from '../http/send.ts'
import { canonical } from '../request/canonical.ts'
import { checked } from '../request/checked.ts'
import { demandFlags } from '../request/flags.ts'
import { mergeDefined, mergeOptions } from '../request/merge-options.ts'
import { expandUrl, type HttpOptions, type RequestOptions } from '../request/options.ts'
import { prepareRequest } from '../request/prepare-request.ts'
import { bareIdentity, type Identity } from '../request/signature.ts'
import { buildUrl, relativeUrl } from '../request/url.ts'
import { demand, demandFunctions } from '../request/usage.ts'
import type { MutationOptions } from './options.ts'

export type AnyMutation = MutationOptions<unknown, unknown>

/** A write that has been checked and encoded, so a later change to its input does not reach it. */
export interface PreparedWrite {
  /** For events. It leaves out the body, which may hold a password. */
  readonly identity: Identity
  readonly signal: AbortSignal | null | undefined
  readonly meta: RequestOptions['meta']
  /** What `request` gave, over the mutation's own settings. A fetcher has none. */
  readonly own?: RequestOptions
  send(call: Call): Promise<unknown>
}

const FOREIGN_OPTIONS = /* @__PURE__ */ foreignOptions({
  'use `key`': 'mutationKey',
  'use `fetcher`': 'mutationFn',
  'use `optimistic`': 'onMutate optimisticData rollbackOnError',
  'use `queue`': 'scope',
  'use `retry`': 'retryDelay',
  'use `durable`': 'networkMode',
  'use `invalidates`': 'revalidate',
  'use `setData` in `onSuccess`': 'populateCache',
  'use `mutateAsync`, or throw `error`': 'throwOnError',
})

/** Refuses bad options, as far as they can be judged without an input. */
export function checkMutation(options: AnyMutation): void {
  checked(options, ({ request, fetcher, invalidates = [], queue = '', key = [] }) => {
    refuseForeignOptions(options, FOREIGN_OPTIONS)
    demand(!request !== !fetcher, 'request', 'given, or else `fetcher`, but not both')
    demandFunctions(
      options,
      'request',
      'fetcher',
      'optimistic',
      'onSuccess',
      'onError',
      'onSettled',
    )
    const isFilters = Array.isArray(invalidates) || typeof invalidates === 'function'
    demand(isFilters, 'invalidates', 'an array of filters, or a function that gives one')
    demand(typeof queue === 'string', 'queue', 'a name')
    demandFlags(options, 'enabled', 'durable')
    demand(Array.isArray(key), 'key', 'an array')
    canonical(key, 'key')
    const { refetchPatched = true } = options
    demand(typeof refetchPatched === 'boolean', 'refetchPatched', 'true or false')
    mergeOptions({}, options)
  })
}

export function prepareWrite(
  defaults: HttpOptions,
  options: AnyMutation,
  input: unknown,
): PreparedWrite {
  const { retry, timeout, deadline, meta, key } = options
  if (options.fetcher) {
    const { fetcher } = options
    // Nothing says that a fetcher is safe to repeat, unless its own `retry` does.
    const settings = mergeOptions(defaults, { retry: retry ?? false, timeout, deadline })
    return {
      identity: { ...UNIDENTIFIED, key },
      meta: meta ?? defaults.meta,
      signal: defaults.signal,
      send: (call) => runFetcher((context) => fetcher(input, context), settings, call),
    }
  }
  return checked(expandUrl(toPlain(options.request(input))), (written) => {
    const own = mergeDefined({ retry, timeout, deadline, ...(meta && { meta }) }, written)
    const built = buildUrl(defaults, own)
    const request = prepareRequest(defaults, own, built)
    const url = relativeUrl(defaults.baseUrl, built)
    return {
      identity: { ...bareIdentity(request.method, url), key },
      meta: request.options.meta,
      signal: request.options.signal,
      own,
      send: async (call) => (await send(request, call)).data,
    }
  })
}

/** The filters that a mutation's `invalidates` comes to for one write. */
export function filtersOf({ invalidates }: AnyMutation, input: unknown, data: unknown): Filter[] {
  const filters = typeof invalidates === 'function' ? invalidates(input, data) : invalidates
  return [filters ?? []]
    .flat()
    .map((filter) => toPlain(filter))
    .filter(Boolean)
}
