import type { ClientConfig } from '../../client/transport.ts'
import { mergeDefined } from '../../options/merge-options.ts'
import type { AnyStreamOptions } from '../options.ts'
import { HTTP_ONLY } from './check-options.ts'

/** Merges `over` into a stream's options, as a request's options are merged into a client's. */
export function applyOverrides(
  { transport }: ClientConfig,
  base: AnyStreamOptions,
  over: AnyStreamOptions,
): AnyStreamOptions {
  const merged: AnyStreamOptions = mergeDefined(base, over)
  // A new `url` replaces a `fetcher`, and a new `fetcher` replaces a `url` and its options.
  if (over.url !== undefined && !over.fetcher) delete merged.fetcher
  if (over.fetcher) for (const name of HTTP_ONLY) if (over[name] === undefined) delete merged[name]
  if (transport && base.headers && over.headers) {
    merged.headers = {
      ...transport.toHeaderRecord(base.headers),
      ...transport.toHeaderRecord(over.headers),
    }
  }
  if (transport && base.query && over.query) {
    merged.query = mergeDefined(
      transport.toQueryRecord(base.query),
      transport.toQueryRecord(over.query),
    )
  }
  if (base.middleware && over.middleware) {
    merged.middleware = [...base.middleware, ...over.middleware]
  }
  return merged
}
