import { assertOption } from '../../checks/assert-option.ts'
import { transportOf, type ClientConfig, type Transport } from '../../client/transport.ts'
import { mergeOptions } from '../../options/merge-options.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import type { AnyStreamOptions, StreamOptions } from '../options.ts'

/** A stream with a `fetcher`, checked and ready to open: the counterpart of a `PreparedRequest`. */
export interface PreparedSource {
  /** Names the stream in errors. */
  readonly label: string
  readonly fetcher: NonNullable<AnyStreamOptions['fetcher']>
  readonly options: AnyStreamOptions
}

export type PreparedStream = PreparedRequest | PreparedSource

/** Whether a stream starts by itself and shares its connection: a GET, or a source with a key. */
export function isAutomatic(client: ClientConfig, options: AnyStreamOptions): boolean {
  return options.fetcher
    ? options.key !== undefined
    : transportFor(client, options).methodOf(client.defaults, options) === 'GET'
}

export function prepareStream(client: ClientConfig, options: AnyStreamOptions): PreparedStream {
  const { defaults } = client
  const { fetcher, key } = options
  if (!fetcher)
    return transportFor(client, options).prepareRequest(defaults, options as StreamOptions)
  assertOption(key === undefined || Array.isArray(key), 'key', 'an array')
  // Errors show only the key's first part. Like a URL's query, the rest may be private.
  const label = typeof key?.[0] === 'string' ? `stream ${key[0]}` : 'stream'
  return { label, fetcher, options: mergeOptions(defaults, options) }
}

/** The transport for a stream with no `fetcher`. If the client has none, the error names the cure. */
function transportFor(client: ClientConfig, { url }: AnyStreamOptions): Transport {
  assertOption(client.transport || url, 'fetcher', 'a function')
  return transportOf(client)
}
