import { assertFunctions, assertOption, detail } from '../checks/assert-option.ts'
import { assertFlags } from '../checks/flags.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import type { Filter } from '../client/filters/filter.ts'
import { assertNoForeignOptions, foreignOptions } from '../client/options/foreign-options.ts'
import { toPlain } from '../client/options/reactive-options.ts'
import { transportOf, type ClientConfig } from '../client/transport.ts'
import { canonical } from '../data/canonical.ts'
import { bareIdentity, type Identity } from '../options/identity.ts'
import { mergeDefined, mergeOptions } from '../options/merge-options.ts'
import { expandUrl, type RequestOptions } from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import type { RequestControls } from '../retry/retry.ts'
import { runFetcher } from '../retry/run-fetcher.ts'
import type { MutationOptions } from './options.ts'

export type AnyMutation = MutationOptions<unknown, unknown>

/** A write that has been checked and encoded, so a later change to its input does not reach it. */
export interface PreparedWrite {
  /** Names the write in events. It leaves out the body, which may hold a password. */
  readonly identity: Identity
  readonly signal: AbortSignal | null | undefined
  readonly meta: RequestOptions['meta']
  /** The options that `request` returned, over the mutation's own. Absent for a fetcher. */
  readonly own?: RequestOptions
  send(controls: RequestControls): Promise<unknown>
}

const FOREIGN_OPTIONS = /* @__PURE__ */ foreignOptions({
  mutationKey: detail('; use `key`'),
  mutationFn: detail('; use `fetcher`'),
  'onMutate optimisticData rollbackOnError': detail('; use `optimistic`'),
  scope: detail('; use `queue`'),
  retryDelay: detail('; use `retry`'),
  networkMode: detail('; use `durable`'),
  revalidate: detail('; use `invalidates`'),
  populateCache: detail('; use `setData` in `onSuccess`'),
  throwOnError: detail('; use `mutateAsync`, or throw `error`'),
})

/** Throws a `usage` error for bad options, as far as they can be checked without an input. */
export function checkMutation(options: AnyMutation): void {
  withUsageErrors(options, ({ request, fetcher, invalidates = [], queue = '', key = [] }) => {
    assertNoForeignOptions(options, FOREIGN_OPTIONS)
    assertOption(!request !== !fetcher, 'request', 'given, or else `fetcher`, but not both')
    assertFunctions(
      options,
      'request',
      'fetcher',
      'optimistic',
      'onSuccess',
      'onError',
      'onSettled',
    )
    const isFilters = Array.isArray(invalidates) || typeof invalidates === 'function'
    assertOption(isFilters, 'invalidates', 'an array of filters, or a function that gives one')
    assertOption(typeof queue === 'string', 'queue', 'a name')
    assertFlags(options, 'enabled', 'durable')
    assertOption(Array.isArray(key), 'key', 'an array')
    canonical(key, 'key')
    const { refetchPatched = true } = options
    assertOption(typeof refetchPatched === 'boolean', 'refetchPatched', 'true or false')
    mergeOptions({}, options)
  })
}

export function prepareWrite(
  client: ClientConfig,
  options: AnyMutation,
  input: unknown,
): PreparedWrite {
  const { defaults } = client
  const { retry, timeout, deadline, meta, key } = options
  if (options.fetcher) {
    const { fetcher } = options
    // A fetcher may not be safe to repeat, so it does not inherit the client's `retry`.
    const settings = mergeOptions(defaults, { retry: retry ?? false, timeout, deadline })
    return {
      identity: { ...UNIDENTIFIED, key },
      meta: meta ?? defaults.meta,
      signal: defaults.signal,
      send: (controls) => runFetcher((context) => fetcher(input, context), settings, controls),
    }
  }
  return withUsageErrors(expandUrl(toPlain(options.request(input))), (written) => {
    const own = mergeDefined({ retry, timeout, deadline, ...(meta && { meta }) }, written)
    const { buildUrl, prepareRequest, relativeUrl, send } = transportOf(client)
    const built = buildUrl(defaults, own)
    const request = prepareRequest(defaults, own, built)
    const url = relativeUrl(defaults.baseUrl, built)
    return {
      identity: { ...bareIdentity(request.method, url), key },
      meta: request.options.meta,
      signal: request.options.signal,
      own,
      send: async (controls) => (await send(request, controls)).data,
    }
  })
}

/** The filters that a mutation's `invalidates` gives for one write. */
export function filtersOf({ invalidates }: AnyMutation, input: unknown, data: unknown): Filter[] {
  const filters = typeof invalidates === 'function' ? invalidates(input, data) : invalidates
  return [filters ?? []]
    .flat()
    .map((filter) => toPlain(filter))
    .filter(Boolean)
}
