import { createError, isRequestError, type RequestError } from '../../errors/request-error.ts'
import { looksLikeJson, parseJsonText } from '../../options/parse-json.ts'
import type { HttpOptions } from '../../options/request-options.ts'
import { applySchema, type Schema } from '../../options/schema.ts'
import type { ConnectionUpdate } from '../connection/connection.ts'
import { DEFAULT_DONE_MARKER } from '../connection/read-frames.ts'
import type { AnyStreamOptions, StreamEvent } from '../options.ts'
import type { Frame } from './framer.ts'

export function isDoneMarker(
  frame: Frame,
  { doneMarker = DEFAULT_DONE_MARKER }: AnyStreamOptions,
): boolean {
  // Plain text is cut wherever the network pleases, so a chunk may equal the marker by chance.
  return frame.format !== 'text' && doneMarker !== false && frame.raw.trim() === doneMarker
}

/** An event that reaches `until` and `failOn` but is not data, such as a keep-alive. */
export class ControlEvent {
  readonly event: StreamEvent

  constructor(event: StreamEvent) {
    this.event = event
  }
}

/** Whether a frame is empty text. A fetcher's value that is passed on unparsed never counts. */
export function isEmpty(frame: Frame, options: AnyStreamOptions): boolean {
  return !frame.raw && !isUnparsed(frame, options)
}

/** Calls `onOpen` if the update is the first of an HTTP response. */
export function callOnOpen({ response }: ConnectionUpdate, { onOpen }: AnyStreamOptions): unknown {
  return response && onOpen?.({ status: response.status, headers: new Headers(response.headers) })
}

/**
 * Turns a frame into an event by `events`, `parse`, `failOn` and `schema`. It gives a promise only
 * if the schema does.
 */
export function readEvent(
  frame: Frame,
  options: AnyStreamOptions,
  label: string,
  defaults: HttpOptions,
): StreamEvent | ControlEvent | Promise<StreamEvent | ControlEvent> {
  const { failOn = isNamedError, schema, events } = options
  let isControl = !!events && frame.format === 'sse' && !events.includes(frame.event)
  let data: unknown = frame.raw
  try {
    data = parse(frame, options, label, defaults)
  } catch (thrown) {
    if (!isControl && !isEmpty(frame, options)) throw thrown
    isControl = true
  }
  const event = { event: frame.event, data, raw: frame.raw, id: frame.id }
  const failOnResult = failOn(event)
  if (failOnResult) throw reportedError(label, event, failOnResult)
  if (isControl) return new ControlEvent(event)
  if (!schema) return event
  return validate(event, schema, label, isEmpty(frame, options))
}

/** An empty event that the schema rejects is a control event, and no error. */
function validate(event: StreamEvent, schema: Schema, label: string, mayBeControl: boolean) {
  try {
    const valid = applySchema(schema, event.data, label)
    if (!(valid instanceof Promise)) return { ...event, data: valid }
    return valid.then(
      (data: unknown) => ({ ...event, data }),
      mayBeControl ? () => new ControlEvent(event) : undefined,
    )
  } catch (thrown) {
    if (mayBeControl) return new ControlEvent(event)
    throw thrown
  }
}

/** The error with which an update ends its stream, if any: a failure, or an end that came too soon. */
export function errorOf(
  { status, error, ending }: ConnectionUpdate,
  options: AnyStreamOptions,
  label: string,
): RequestError | undefined {
  if (ending === 'cut')
    return createError(label, 'truncated', 'the stream ended in the middle of an event')
  if (ending && options.until)
    return createError(label, 'truncated', 'the stream ended before `until` was met')
  return status === 'error' ? error : undefined
}

function isNamedError({ event }: Pick<StreamEvent, 'event'>): boolean {
  return event === 'error'
}

function isUnparsed({ format, data }: Frame, options: AnyStreamOptions): boolean {
  return format === 'value' && (!options.parse || typeof data !== 'string')
}

function parse(
  frame: Frame,
  options: AnyStreamOptions,
  label: string,
  defaults: HttpOptions,
): unknown {
  if (isUnparsed(frame, options)) return frame.data
  const { parse: as = 'auto', parseJson = defaults.parseJson } = options
  const { format, raw } = frame
  if (as === 'text' || (as === 'auto' && format === 'text')) return raw
  const mustBeJson = as === 'json' || format === 'json'
  // Most JSON events begin with `{`, and testing for that is much faster than the pattern.
  if (!mustBeJson && raw[0] !== '{' && !looksLikeJson(raw)) return raw
  try {
    return parseJsonText(label, raw, parseJson)
  } catch (cause) {
    // An `error` event in plain text must reach `failOn`, and not become a `parse` error.
    if (isNamedError(frame)) return raw
    if (isRequestError(cause)) throw cause
    if (!mustBeJson && format !== 'ndjson') return raw
    const reason =
      format === 'json'
        ? 'the response is not valid JSON; if it is a stream, set `format`'
        : 'an event is not valid JSON'
    throw createError(label, 'parse', reason, { body: raw, cause })
  }
}

/**
 * The error for an event that `failOn` accepted. Its text is a well-known field or `failOn`'s
 * result.
 */
function reportedError(label: string, { data }: StreamEvent, failOnResult: unknown): RequestError {
  const words = [data?.error, data, data?.errors, data?.errorText, failOnResult]
    .map((report) => (Array.isArray(report) ? report[0] : report))
    .map((report) => report?.message ?? report)
    .find((text) => typeof text === 'string')
  const reason = `the server sent an error${words ? `: ${words.slice(0, 200)}` : ''}`
  return createError(label, 'stream', reason, { body: data })
}
