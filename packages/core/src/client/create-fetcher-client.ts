import { throwUsageError } from '../checks/assert-option.ts'
import { mergeOptions } from '../options/merge-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import type { Client, ClientOptions } from './client.ts'
import { createClientState } from './create-client-state.ts'
import { UNIDENTIFIED } from './events.ts'
import { toClient } from './to-client.ts'
import { needsHttp } from './transport.ts'
import { warnOfMisuse } from './warn-of-misuse.ts'

/**
 * Makes a client for an app that loads everything through `key` and `fetcher`. It is `createClient`
 * without HTTP, and so much smaller.
 *
 * @example
 * const client = createFetcherClient({ staleTime: '10s' })
 */
export function createFetcherClient(options: ClientOptions = {}): Client {
  const clientState = createClientState(options)
  for (const name of ['baseUrl', 'headers', 'query', 'middleware'] as const)
    if (options[name]) warnOfMisuse(clientState, UNIDENTIFIED, needsHttp(`\`${name}\``))
  // Checks the defaults at once, as `createHttp` does for `createClient`.
  withUsageErrors(clientState.defaults, (defaults) => mergeOptions({}, defaults))
  return toClient(clientState, options, { get: () => throwUsageError(needsHttp('`client.http`')) })
}
