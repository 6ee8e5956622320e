import { Attempt } from '../../http/attempt.ts'
import { abortedError } from '../../request/request-error.ts'
import { isEventStream, readAhead } from '../chunks.ts'
import type { RecentResponses } from './recent-responses.ts'
import type { SharedResponse } from './shared-response.ts'

/** The callers of one request, which is aborted when the last has left. */
class Callers {
  readonly attempt: Attempt
  readonly #present = new Set<object>()

  constructor(label?: string) {
    this.attempt = new Attempt(label, 1)
  }

  /** Returns the way to leave. */
  join(): () => void {
    const caller = {}
    this.#present.add(caller)
    return () => {
      const wasLast = this.#present.delete(caller) && !this.#present.size
      if (wasLast) this.attempt.abort(abortedError(this.attempt.label))
    }
  }
}

/** The two are kept apart so that a caller does not hold on to the start of a long body. */
export interface Flight {
  readonly callers: Callers
  readonly response: Promise<SharedResponse>
  hasHeaders?: boolean
}

/** The requests that can still be joined. One that succeeds in full moves on to `recent`. */
export class Flights {
  readonly #open = new Map<string, Flight>()
  readonly #recent: RecentResponses
  readonly #maxBytes: number

  constructor(recent: RecentResponses, maxBytes: number) {
    this.#recent = recent
    this.#maxBytes = maxBytes
  }

  find(key: string, isRetry: boolean): Flight | undefined {
    const kept = this.#recent.get(key)
    if (kept) return { callers: new Callers(), response: Promise.resolve(kept) }
    const flight = this.#open.get(key)
    // A retry may be the result of this very body having stalled.
    return flight?.callers.attempt.error || (isRetry && flight?.hasHeaders) ? undefined : flight
  }

  /** Takes the place of whatever is older under `key`. */
  start(key: string, label: string, send: (attempt: Attempt) => Promise<SharedResponse>): Flight {
    const callers = new Callers(label)
    const flight = { callers, response: send(callers.attempt) }
    this.#recent.delete(key)
    this.#open.set(key, flight)
    void this.#follow(key, flight)
    return flight
  }

  /** Their callers still get them, but nobody new does. */
  forgetAll(): void {
    this.#open.clear()
    this.#recent.clear()
  }

  async #follow(key: string, flight: Flight): Promise<void> {
    const close = () => this.#open.get(key) === flight && this.#open.delete(key)
    try {
      const response = await flight.response
      const { model, start } = response
      flight.hasHeaders = true
      // A retry must not be given the failure that it is retrying.
      if (!model.ok) return
      if (response.isPrivate || isEventStream(model)) return
      const size = start ? await readAhead(start, this.#maxBytes) : 0
      const mayKeep = !/no-store/i.test(model.headers.get('cache-control') ?? '')
      // A body that was closed early seems to have ended.
      const isWhole = size !== undefined && !flight.callers.attempt.error
      if (close() && isWhole && mayKeep) this.#recent.set(key, response, size)
    } catch {
      // Each caller is given the failure.
    } finally {
      close()
    }
  }
}
