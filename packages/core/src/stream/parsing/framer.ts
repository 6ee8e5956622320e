/**
 * How a stream divides into events. With `json`, a plain answer came where a stream was expected, and
 * its whole body is one event. With `value`, each value of a `fetcher` is one.
 */
export type Format = 'sse' | 'ndjson' | 'text' | 'json' | 'value'

/** An event as it came off the wire, before any handle's options have been applied. */
export interface Frame {
  readonly format: Format
  readonly event: string
  readonly raw: string
  readonly id: string
  /** The fetcher's value, if the format is `value`. */
  readonly data?: unknown
}

/** What a stream carries over from one connection to the next. */
export interface ResumePoint {
  /** `undefined` until the server has given an id. */
  lastEventId?: string | undefined
  /** The server's `retry:`, in milliseconds. */
  retry?: number | undefined
}

/** Receives what a framer finds, and makes the errors that a framer throws. */
export interface FrameSink {
  readonly maxBytes: number
  readonly resumePoint: ResumePoint
  /** Throws if the event is too large. */
  event(raw: string, name?: string): void
  /** Throws the error for an event that is too large. */
  overflow(): never
  /** Throws the error for a body that is not the event stream that it claims to be. */
  mislabelled(body: string): never
  /** Whether text with no terminator after it is whole JSON or the done marker. */
  isWhole(raw: string): boolean
}

/** Divides text into events, however it is cut into chunks. */
export interface Framer {
  feed(text: string): void
  /** Called when the body ends cleanly. Returns whether no event was left unfinished. */
  end(): boolean
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
