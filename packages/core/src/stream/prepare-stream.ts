import { mergeOptions } from '../options/merge-options.ts'
import type { HttpOptions } from '../options/request-options.ts'
import { methodOf, prepareRequest, type PreparedRequest } from '../request/prepare-request.ts'
import { assertOption } from '../checks/assert-option.ts'
import type { AnyStreamOptions, StreamOptions } from './options.ts'

/** A `fetcher` source whose options have been checked. It stands where a request would. */
export interface PreparedSource {
  /** Names the stream in errors. */
  readonly label: string
  readonly fetcher: NonNullable<AnyStreamOptions['fetcher']>
  readonly options: AnyStreamOptions
}

export type PreparedStream = PreparedRequest | PreparedSource

/** Whether a stream starts by itself and shares its connection: a GET, or a source with a key. */
export function isAutomatic(defaults: HttpOptions, options: AnyStreamOptions): boolean {
  return options.fetcher ? options.key !== undefined : methodOf(defaults, options) === 'GET'
}

/** `url` saves building the URL again. */
export function prepareStream(
  defaults: HttpOptions,
  options: AnyStreamOptions,
  url?: URL,
): PreparedStream {
  const { fetcher, key } = options
  if (!fetcher) return prepareRequest(defaults, options as StreamOptions, url)
  assertOption(key === undefined || Array.isArray(key), 'key', 'an array')
  // The rest of a key may be private, as a URL's query may.
  const label = typeof key?.[0] === 'string' ? `stream ${key[0]}` : 'stream'
  return { label, fetcher, options: mergeOptions(defaults, options) }
}
