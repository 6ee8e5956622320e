import type { ActiveFetch } from '../client/cache/entry.ts'
import type { StreamEvent } from '../stream/options.ts'

const MAX_EVENTS = 10_000

/** The events that have come since a fetch was sent, which its response may lack. */
export class EventLog {
  readonly activeFetch: ActiveFetch
  events: StreamEvent[] = []
  /** The oldest events have been dropped, so the response cannot be brought up to date. */
  hasOverflowed = false

  constructor(activeFetch: ActiveFetch) {
    this.activeFetch = activeFetch
  }

  add(events: readonly StreamEvent[]): void {
    if (this.events.push(...events) <= MAX_EVENTS) return
    // Half go at once, since dropping a few at a time costs the whole list each time.
    this.events = this.events.slice(-MAX_EVENTS / 2)
    this.hasOverflowed = true
  }
}
