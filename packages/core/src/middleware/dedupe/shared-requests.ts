import { Attempt } from '../../retry/attempt.ts'
import { Lease } from '../../platform/lease.ts'
import { abortedError } from '../../errors/request-error.ts'
import { isEventStream, readAhead } from '../interception/body-chunks.ts'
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
  /** Missing if the response has already come in full. */
  progress?: {
    readonly lease: Lease
    /** Whether it succeeded and all of its body is in memory. */
    readonly isWhole: Promise<boolean>
  }
}

/** A flight whose body is all in memory, so that leaving it aborts nothing. */
export function finished(response: Promise<SharedResponse>): Flight {
  return { callers: new Callers(), response }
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
    if (kept) return finished(Promise.resolve(kept))
    const activeFetch = this.#open.get(key)
    if (activeFetch?.progress?.lease.isLost) return undefined
    // A retry may be the result of this very body having stalled.
    return activeFetch?.callers.attempt.error || (isRetry && activeFetch?.hasHeaders)
      ? undefined
      : activeFetch
  }

  /** Takes the place of whatever is older under `key`. */
  start(key: string, label: string, send: (attempt: Attempt) => Promise<SharedResponse>): Flight {
    const callers = new Callers(label)
    const activeFetch: Flight = { callers, response: send(callers.attempt) }
    this.#recent.delete(key)
    this.#open.set(key, activeFetch)
    const lease = new Lease()
    activeFetch.progress = { lease, isWhole: this.#follow(key, activeFetch, lease) }
    return activeFetch
  }

  /** Their callers still get them, but nobody new does. */
  forgetAll(): void {
    this.#open.clear()
    this.#recent.clear()
  }

  async #follow(key: string, activeFetch: Flight, lease: Lease): Promise<boolean> {
    const close = () => this.#open.get(key) === activeFetch && this.#open.delete(key)
    try {
      const response = await activeFetch.response
      const { model, start } = response
      activeFetch.hasHeaders = true
      // A retry must not be given the failure that it is retrying.
      if (!model.ok) return false
      if (response.isPrivate || isEventStream(model)) return false
      const size = start ? await readAhead(start, this.#maxBytes) : 0
      const mayKeep = !/no-store/i.test(model.headers.get('cache-control') ?? '')
      // A body that was closed early seems to have ended.
      const isWhole = size !== undefined && !activeFetch.callers.attempt.error
      if (close() && isWhole && mayKeep) this.#recent.set(key, response, size)
      return isWhole
    } catch {
      // Each caller is given the failure.
      return false
    } finally {
      lease.end()
      close()
    }
  }
}
