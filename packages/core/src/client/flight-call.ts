import type { Abortable, Call } from '../http/retry.ts'
import type { RequestError } from '../request/request-error.ts'
import { announce } from './cache.ts'
import type { Entry, Flight } from './entry.ts'
import type { Store } from './store.ts'

/** A flight as its requests see it: they tell it when they start and retry. */
export class FlightCall implements Call {
  readonly isRead = true
  readonly revalidate: boolean
  readonly #store: Store
  readonly #entry: Entry
  readonly #flight: Flight

  constructor(store: Store, entry: Entry, flight: Flight) {
    this.revalidate = entry.invalidatedAt > 0
    this.#store = store
    this.#entry = entry
    this.#flight = flight
  }

  onStart(request: Abortable): void {
    if (this.#entry.flight === this.#flight) this.#flight.request = request
    else request.abort()
  }

  onRetry(error: RequestError, delay: number): void {
    const entry = this.#entry
    if (entry.flight !== this.#flight) return
    entry.failureCount++
    this.#store.events.emit(entry, { type: 'retry', error, delay })
    announce(this.#store, entry)
  }
}
