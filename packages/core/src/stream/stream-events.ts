import { noteHttpInUse, type ClientConfig } from '../client/transport.ts'
import { assertOption } from '../checks/assert-option.ts'
import { epochOf } from '../epoch/client-bridge.ts'
import { rethrowControlFlow } from '../errors/control-flow.ts'
import { abortedError, toRequestError } from '../errors/request-error.ts'
import { defaultsOf, type Http } from '../http/create-http.ts'
import { expandUrl } from '../options/request-options.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { httpTransport } from '../transport/http-transport.ts'
import { connect } from './connection/connection.ts'
import { toStreamState } from './model/state.ts'
import type {
  AnyStreamOptions,
  SourceEventsOptions,
  StreamEvent,
  StreamEventsOptions,
} from './options.ts'
import { callOnOpen, ControlEvent, errorOf, isDoneMarker, readEvent } from './parsing/read-event.ts'
import { checkStreamOptions } from './resolve/check-options.ts'
import { prepareStream } from './resolve/prepare-stream.ts'

/**
 * Iterates over a stream's events, with no handle and no state. The body is read only as fast as
 * the loop runs, and leaving the loop closes the connection. Failures are thrown as
 * `RequestError`s.
 *
 * @example
 * for await (const { data } of streamEvents<Tick>(client.http, '/prices')) console.log(data)
 */
export function streamEvents<Event = any>(
  http: Http,
  input: string | StreamEventsOptions<Event> | SourceEventsOptions<Event>,
): AsyncGenerator<StreamEvent<Event>, void> {
  const loopExit = new AbortController()
  // The stream belongs to the epoch of this call, however much later the loop begins.
  const epoch = epochOf(defaultsOf(http) ?? {})
  const events = readEvents(http, input, loopExit.signal, epoch?.signal)
  const closeGenerator = events.return.bind(events)
  // A generator's `return` waits behind a pending `next`, which on a quiet stream may never
  // resolve. The abort ends that wait.
  events.return = (value) => {
    loopExit.abort()
    return closeGenerator(value)
  }
  return events
}

async function* readEvents<Event>(
  http: Http,
  input: string | StreamEventsOptions<Event> | SourceEventsOptions<Event>,
  loopExit: AbortSignal,
  epochEnd: AbortSignal | undefined,
): AsyncGenerator<StreamEvent<Event>, void> {
  const defaults = defaultsOf(http)
  assertOption(defaults, 'http', '`client.http`, or what createHttp() returned')
  noteHttpInUse()
  const client: ClientConfig = { defaults, transport: httpTransport }
  const options = expandUrl(input) as AnyStreamOptions
  const request = withUsageErrors(options, () => {
    checkStreamOptions(options)
    return prepareStream(client, options)
  })
  const { label } = request
  const signals = [request.options.signal, epochEnd, loopExit]

  const throwIfAborted = () => {
    for (const signal of signals) if (signal?.aborted) throw abortedError(label, signal.reason)
  }
  let data: unknown
  let lastEventId = ''
  let attempts = 0
  const state = () => toStreamState('reconnecting', data, null, lastEventId)
  const updates = connect(client, request, { options: () => options, state }, signals)

  try {
    for await (const update of updates) {
      attempts = update.attempts
      if (update.response) {
        throwIfAborted()
        await callOnOpen(update, options)
      }
      for (const frame of update.frames) {
        throwIfAborted()
        if (isDoneMarker(frame, options)) return
        const event = await readEvent(frame, options, label, defaults)
        throwIfAborted()
        if (event instanceof ControlEvent) {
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
      const error = errorOf(update, options, label)
      if (error) throw error
    }
  } catch (thrown) {
    if (loopExit.aborted) return
    rethrowControlFlow(thrown)
    const error = toRequestError(thrown, label)
    error.attempts ||= attempts
    throw error
  }
}
