import { toMs } from '../request/duration.ts'
import { demandFlags } from '../request/flags.ts'
import { toRetryOptions } from '../request/retry-policy.ts'
import { demand, demandChoice, demandCount, demandFunctions } from '../request/usage.ts'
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
  demandFlags(options, 'enabled', 'reconnect')
  demandFunctions(options, 'onEvent', 'until', 'failOn')
  demand(doneMarker === false || typeof doneMarker === 'string', 'doneMarker', 'a string or false')
  demand(!collect || collect.create, 'collect', 'a collector, such as toText()')
  if (reconnect !== true) toRetryOptions(reconnect, 'reconnect')
  if (typeof reconnect === 'object') demandFunctions(reconnect, 'request')
}
