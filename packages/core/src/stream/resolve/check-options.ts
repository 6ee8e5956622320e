import {
  assertChoice,
  assertCount,
  assertFunctions,
  assertOption,
} from '../../checks/assert-option.ts'
import { toMs } from '../../checks/duration.ts'
import { assertFlags } from '../../checks/flags.ts'
import { toRetryOptions } from '../../options/retry-policy.ts'
import type { AnyStreamOptions } from '../options.ts'

/** The options that mean nothing beside a `fetcher`. */
export const HTTP_ONLY = ['url', 'params', 'query', 'body', 'format', 'events', 'onOpen'] as const

/** Throws a `usage` error for a bad value of any option that only streams have. */
export function checkStreamOptions(options: AnyStreamOptions): void {
  const { idleTimeout = 0, throttle = 0, doneMarker = false, reconnect, collect } = options
  toMs(idleTimeout, 'idleTimeout')
  toMs(throttle, 'throttle')
  assertChoice(options.format, 'format', ['auto', 'sse', 'ndjson', 'text'])
  assertChoice(options.parse, 'parse', ['auto', 'json', 'text'])
  assertCount(options.maxEventBytes, 'maxEventBytes')
  assertCount(options.replay, 'replay')
  assertFlags(options, 'enabled', 'reconnect')
  assertFunctions(options, 'fetcher', 'onOpen', 'onEvent', 'until', 'failOn')
  const { events = [] } = options
  const areNames = Array.isArray(events) && events.every((name) => typeof name === 'string')
  assertOption(areNames, 'events', 'an array of event names')
  assertOption(
    doneMarker === false || typeof doneMarker === 'string',
    'doneMarker',
    'a string or false',
  )
  assertOption(!collect || collect.create, 'collect', 'a collector, such as toText()')
  if (reconnect !== true) toRetryOptions(reconnect, 'reconnect')
  if (typeof reconnect === 'object') assertFunctions(reconnect, 'request')
  if (!options.fetcher) return
  for (const name of HTTP_ONLY)
    assertOption(options[name] === undefined, name, 'left out when there is a `fetcher`')
  assertOption(
    typeof reconnect !== 'object' || !reconnect.request,
    'reconnect.request',
    'left out when there is a `fetcher`',
  )
}
