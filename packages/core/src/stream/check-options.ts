import { toMs } from '../request/duration.ts'
import { demandFlags } from '../request/flags.ts'
import { toRetryOptions } from '../request/retry-policy.ts'
import { demand, demandChoice, demandCount, demandFunctions } from '../request/usage.ts'
import type { AnyStreamOptions } from './options.ts'

export const HTTP_ONLY = ['url', 'params', 'query', 'body', 'format', 'events', 'onOpen'] as const

/** Refuses bad values of the options that only streams have. */
export function checkStreamOptions(options: AnyStreamOptions): void {
  const { idleTimeout = 0, throttle = 0, doneMarker = false, reconnect, collect } = options
  toMs(idleTimeout, 'idleTimeout')
  toMs(throttle, 'throttle')
  demandChoice(options.format, 'format', ['auto', 'sse', 'ndjson', 'text'])
  demandChoice(options.parse, 'parse', ['auto', 'json', 'text'])
  demandCount(options.maxEventBytes, 'maxEventBytes')
  demandCount(options.replay, 'replay')
  demandFlags(options, 'enabled', 'reconnect')
  demandFunctions(options, 'fetcher', 'onOpen', 'onEvent', 'until', 'failOn')
  const { events = [] } = options
  const areNames = Array.isArray(events) && events.every((name) => typeof name === 'string')
  demand(areNames, 'events', 'an array of event names')
  demand(doneMarker === false || typeof doneMarker === 'string', 'doneMarker', 'a string or false')
  demand(!collect || collect.create, 'collect', 'a collector, such as toText()')
  if (reconnect !== true) toRetryOptions(reconnect, 'reconnect')
  if (typeof reconnect === 'object') demandFunctions(reconnect, 'request')
  if (!options.fetcher) return
  const leftOut = 'left out when there is a `fetcher`'
  for (const name of HTTP_ONLY) demand(options[name] === undefined, name, leftOut)
  demand(typeof reconnect !== 'object' || !reconnect.request, 'reconnect.request', leftOut)
}
