/**
 * `json` is a plain answer where a stream was expected: the whole body is one event. `value` is what
 * a `fetcher` gives.
 */
export type Format = 'sse' | 'ndjson' | 'text' | 'json' | 'value'

/** An event as it came off the wire, before any handle's options have been applied. */
export interface Frame {
  readonly format: Format
  readonly event: string
  readonly raw: string
  readonly id: string
  /** The value, in that format. */
  readonly data?: unknown
}

/** Where a framer puts what it finds. */
export interface Sink {
  readonly maxBytes: number
  /** How many events it has been given. */
  count: number
  /** Throws if the event is too large. */
  event(raw: string, name?: string): void
  id(id: string): void
  retry(ms: number): void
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
  /** The body ended cleanly. Returns whether that left nothing unfinished. */
  end(): boolean
}

export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length
}
