import { toHeaderRecord } from '../request/headers.ts'
import { mergeDefined } from '../options/merge-options.ts'
import { toQueryRecord } from '../request/query-string.ts'
import { HTTP_ONLY } from './check-options.ts'
import type { AnyStreamOptions } from './options.ts'

/** Lays options on a stream's own, by the rules for laying a request's on a client's. */
export function override(base: AnyStreamOptions, over: AnyStreamOptions): AnyStreamOptions {
  const merged: AnyStreamOptions = mergeDefined(base, over)
  // A new source takes the place of the old one, whichever kind that was.
  if (over.url !== undefined && !over.fetcher) delete merged.fetcher
  if (over.fetcher) for (const name of HTTP_ONLY) if (over[name] === undefined) delete merged[name]
  if (base.headers && over.headers) {
    merged.headers = { ...toHeaderRecord(base.headers), ...toHeaderRecord(over.headers) }
  }
  if (base.query && over.query) {
    merged.query = mergeDefined(toQueryRecord(base.query), toQueryRecord(over.query))
  }
  if (base.middleware && over.middleware) {
    merged.middleware = [...base.middleware, ...over.middleware]
  }
  return merged
}
