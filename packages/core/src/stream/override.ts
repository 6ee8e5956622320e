import { toHeaderRecord } from '../request/headers.ts'
import { mergeDefined } from '../request/merge-options.ts'
import { toQueryRecord } from '../request/query-string.ts'
import type { StreamOptions } from './options.ts'

/** Lays options on a stream's own, by the rules for laying a request's on a client's. */
export function override(base: StreamOptions, over: Partial<StreamOptions>): StreamOptions {
  const merged: StreamOptions = mergeDefined(base, over)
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
