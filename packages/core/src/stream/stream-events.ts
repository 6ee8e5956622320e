import { defaultsOf, type Http } from '../http/create-http.ts'
import { epochOf } from '../epoch/client-bridge.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { rethrowControlFlow } from '../errors/control-flow.ts'
import { expandUrl } from '../options/request-options.ts'
import { abortedError, toRequestError } from '../errors/request-error.ts'
import { assertOption } from '../checks/assert-option.ts'
import { httpTransport } from '../transport/http-transport.ts'
import { checkStreamOptions } from './check-options.ts'
import type {
  AnyStreamOptions,
  SourceEventsOptions,
  StreamEvent,
  StreamEventsOptions,
} from './options.ts'
import { prepareStream } from './prepare-stream.ts'
import { announceOpen, isDoneMarker, readEvent, Signal, truncation } from './read-event.ts'
import { toStreamState } from './state.ts'
import { Connection } from './wire/connection.ts'

/**
 * A stream's events with no store. The body is read only as fast as the loop runs, and leaving the
 * loop closes the connection. Failures are thrown as `RequestError`s.
 *
 * @example
 * for await (const { data } of streamEvents<Tick>(client.http, '/prices')) console.log(data)
 */
export function streamEvents<Event = any>(
  http: Http,
  input: string | StreamEventsOptions<Event> | SourceEventsOptions<Event>,
): AsyncGenerator<StreamEvent<Event>, void> {
  const leaving = new AbortController()
  // The stream belongs to the epoch of this call, however much later the loop begins.
  const epoch = epochOf(defaultsOf(http) ?? {})
  const events = readEvents(http, input, leaving.signal, epoch?.signal)
  const leave = events.return.bind(events)
  // A generator's `return` waits behind a pending `next`, which on a quiet stream is for ever.
  events.return = (value) => {
    leaving.abort()
    return leave(value)
  }
  return events
}

async function* readEvents<Event>(
  http: Http,
  input: string | StreamEventsOptions<Event> | SourceEventsOptions<Event>,
  leaving: AbortSignal,
  epochEnd: AbortSignal | undefined,
): AsyncGenerator<StreamEvent<Event>, void> {
  const defaults = defaultsOf(http)
  assertOption(defaults, 'http', '`client.http`, or what createHttp() returned')
  const client = { defaults, transport: httpTransport }
  const options = expandUrl(input) as AnyStreamOptions
  const request = withUsageErrors(options, () => {
    checkStreamOptions(options)
    return prepareStream(client, options)
  })
  const { label } = request
  const signals = [request.options.signal, epochEnd, leaving]

  const throwIfAborted = () => {
    for (const signal of signals) if (signal?.aborted) throw abortedError(label, signal.reason)
  }
  let data: unknown
  let lastEventId = ''
  let attempts = 0
  const state = () => toStreamState('reconnecting', data, null, lastEventId)
  const connection = new Connection(client, request, { options: () => options, state })

  try {
    for await (const update of connection.updates(signals)) {
      attempts = update.attempts
      if (update.response) {
        throwIfAborted()
        await announceOpen(update, options)
      }
      for (const frame of update.frames) {
        throwIfAborted()
        if (isDoneMarker(frame, options)) return
        const event = await readEvent(frame, options, label, defaults)
        throwIfAborted()
        if (event instanceof Signal) {
          if (options.until?.(event.event)) return
          continue
        }
        data = event.data
        await options.onEvent?.(event)
        if (epochEnd?.aborted) throw abortedError(label)
        const isLast = options.until?.(event)
        yield event
        if (isLast) return
      }
      lastEventId = update.lastEventId
      const error = update.status === 'error' ? update.error : truncation(update, options, label)
      if (error) throw error
    }
  } catch (thrown) {
    if (leaving.aborted) return
    rethrowControlFlow(thrown)
    const error = toRequestError(thrown, label)
    error.attempts ||= attempts
    throw error
  }
}
