import { contextOf, type Http } from '../http/create-http.ts'
import { checked } from '../request/checked.ts'
import { expandUrl } from '../request/options.ts'
import { prepareRequest } from '../request/prepare-request.ts'
import { abortedError, toRequestError } from '../request/request-error.ts'
import { demand } from '../request/usage.ts'
import { checkStreamOptions } from './check-options.ts'
import type { StreamEvent, StreamEventsOptions, StreamOptions } from './options.ts'
import { isDoneMarker, readEvent, truncation } from './read-event.ts'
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
  input: string | StreamEventsOptions<Event>,
): AsyncGenerator<StreamEvent<Event>, void> {
  const leaving = new AbortController()
  const events = readEvents(http, input, leaving.signal)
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
  input: string | StreamEventsOptions<Event>,
  leaving: AbortSignal,
): AsyncGenerator<StreamEvent<Event>, void> {
  const context = contextOf(http)
  demand(context, 'http', '`client.http`, or what createHttp() returned')
  const options: StreamOptions = expandUrl(input)
  const request = checked(options, () => {
    checkStreamOptions(options)
    return prepareRequest(context.defaults, options)
  })
  const { label } = request
  const signals = [request.options.signal, context.lifetime(), leaving]

  let data: unknown
  let lastEventId = ''
  let attempts = 0
  const state = () => toStreamState('reconnecting', data, null, lastEventId)
  const connection = new Connection(context.defaults, request, { options: () => options, state })

  try {
    for await (const update of connection.updates(signals)) {
      attempts = update.attempts
      for (const frame of update.frames) {
        for (const signal of signals) if (signal?.aborted) throw abortedError(label, signal.reason)
        if (isDoneMarker(frame, options)) return
        const event = await readEvent(frame, options, label, context.defaults)
        data = event.data
        await options.onEvent?.(event)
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
    const error = toRequestError(thrown, label)
    error.attempts ||= attempts
    throw error
  }
}
