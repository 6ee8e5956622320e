import { looksLikeJson, parseJsonText } from '../options/parse-json.ts'
import type { HttpOptions } from '../options/request-options.ts'
import { createError, isRequestError, type RequestError } from '../errors/request-error.ts'
import { applySchema, type Schema } from '../options/schema.ts'
import type { StreamEvent, AnyStreamOptions } from './options.ts'
import type { Update } from './wire/connection.ts'
import type { Frame } from './wire/framer.ts'
import { DEFAULT_DONE_MARKER } from './wire/read-frames.ts'

export function isDoneMarker(
  frame: Frame,
  { doneMarker = DEFAULT_DONE_MARKER }: AnyStreamOptions,
): boolean {
  // Text is cut wherever the network pleases, so a piece of it means nothing by itself.
  return frame.format !== 'text' && doneMarker !== false && frame.raw.trim() === doneMarker
}

/** An event that reaches `until` and `failOn` but is not data, such as a keep-alive. */
export class Signal {
  readonly event: StreamEvent

  constructor(event: StreamEvent) {
    this.event = event
  }
}

/** Whether an event is text with nothing in it. A source's value that is not parsed is never that. */
export function isEmpty(frame: Frame, options: AnyStreamOptions): boolean {
  return !frame.raw && !isUnparsed(frame, options)
}

/** Tells `onOpen` of a connection, if the update is its first. */
export function announceOpen({ response }: Update, { onOpen }: AnyStreamOptions): unknown {
  return response && onOpen?.({ status: response.status, headers: new Headers(response.headers) })
}

/** Applies `events`, `parse`, `failOn` and `schema`. It gives a promise only if the schema does. */
export function readEvent(
  frame: Frame,
  options: AnyStreamOptions,
  label: string,
  defaults: HttpOptions,
): StreamEvent | Signal | Promise<StreamEvent | Signal> {
  const { failOn = isNamedError, schema, events } = options
  let isSignal = !!events && frame.format === 'sse' && !events.includes(frame.event)
  let data: unknown = frame.raw
  try {
    data = parse(frame, options, label, defaults)
  } catch (thrown) {
    if (!isSignal && !isEmpty(frame, options)) throw thrown
    isSignal = true
  }
  const event = { event: frame.event, data, raw: frame.raw, id: frame.id }
  const verdict = failOn(event)
  if (verdict) throw reportedError(label, event, verdict)
  if (isSignal) return new Signal(event)
  if (!schema) return event
  return (isEmpty(frame, options) ? validateOrSignal : validate)(event, schema, label)
}

function validateOrSignal(event: StreamEvent, schema: Schema, label: string) {
  const signal = new Signal(event)
  try {
    const valid = validate(event, schema, label)
    return valid instanceof Promise ? valid.catch(() => signal) : valid
  } catch {
    return signal
  }
}

function validate(event: StreamEvent, schema: Schema, label: string) {
  const valid = applySchema(schema, event.data, label)
  return valid instanceof Promise
    ? valid.then((data: unknown) => ({ ...event, data }))
    : { ...event, data: valid }
}

/** The error for a stream that ended cleanly but too soon, if it did. */
export function truncation(
  { ending }: Update,
  options: AnyStreamOptions,
  label: string,
): RequestError | undefined {
  if (ending === 'cut')
    return createError(label, 'truncated', 'the stream ended in the middle of an event')
  if (ending && options.until)
    return createError(label, 'truncated', 'the stream ended before `until` was met')
  return undefined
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
  // The first character settles it for most events, at a fraction of the pattern's cost.
  if (!mustBeJson && raw[0] !== '{' && !looksLikeJson(raw)) return raw
  try {
    return parseJsonText(label, raw, parseJson)
  } catch (cause) {
    // A server's report of an error is not to be lost for being plain text.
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

/** The server's words are in a well-known field, or else in what `failOn` returned. */
function reportedError(label: string, { data }: StreamEvent, verdict: unknown): RequestError {
  const detail = [data?.error, data, data?.errors, data?.errorText, verdict]
    .map((report) => (Array.isArray(report) ? report[0] : report))
    .map((report) => report?.message ?? report)
    .find((text) => typeof text === 'string')
  const reason = `the server sent an error${detail ? `: ${detail.slice(0, 200)}` : ''}`
  return createError(label, 'stream', reason, { body: data })
}
