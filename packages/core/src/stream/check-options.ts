import { toMs } from '../request/duration.ts'
import { overlay } from '../request/merge-options.ts'
import { toRetryOptions } from '../request/retry-policy.ts'
import { demand, demandChoice, demandCount, demandFunctions } from '../request/usage.ts'
import { toHeaderRecord } from '../request/headers.ts'
import { toQueryRecord } from '../request/query-string.ts'
import type { StreamOptions } from './options.ts'

/** Refuses bad values of the options that only streams have. */
export function checkStreamOptions(options: StreamOptions): void {
  const { idleTimeout = 0, throttle = 0, doneMarker = false, reconnect, collect } = options
  toMs(idleTimeout, 'idleTimeout')
  toMs(throttle, 'throttle')
  demandChoice(options.format, 'format', ['auto', 'sse', 'ndjson', 'text'])
  demandChoice(options.parse, 'parse', ['auto', 'json', 'text'])
  demandCount(options.maxEventBytes, 'maxEventBytes')
  demandCount(options.replay, 'replay')
  demandFunctions(options, 'onEvent', 'until', 'failOn')
  demand(doneMarker === false || typeof doneMarker === 'string', 'doneMarker', 'a string or false')
  demand(!collect || collect.create, 'collect', 'a collector, such as toText()')
  if (reconnect !== true) toRetryOptions(reconnect, 'reconnect')
  if (typeof reconnect === 'object') demandFunctions(reconnect, 'request')
}

/** Lays options on a stream's own, by the rules for laying a request's on a client's. */
export function override(base: StreamOptions, over: Partial<StreamOptions>): StreamOptions {
  const merged: StreamOptions = overlay(base, over)
  if (base.headers && over.headers) {
    merged.headers = { ...toHeaderRecord(base.headers), ...toHeaderRecord(over.headers) }
  }
  if (base.query && over.query) {
    merged.query = overlay(toQueryRecord(base.query), toQueryRecord(over.query))
  }
  if (base.middleware && over.middleware) {
    merged.middleware = [...base.middleware, ...over.middleware]
  }
  return merged
}
