import { abortedError } from '../../errors/request-error.ts'
import { Lease } from '../../platform/lease.ts'
import { Attempt } from '../../retry/attempt.ts'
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

  /** Adds a caller. Returns the function by which that caller leaves. */
  join(): () => void {
    const caller = {}
    this.#present.add(caller)
    return () => {
      const wasLast = this.#present.delete(caller) && !this.#present.size
      if (wasLast) this.attempt.abort(abortedError(this.attempt.label))
    }
  }
}

/**
 * One request that several callers wait for. `callers` does not refer to `response`, so a caller
 * who is reading a long body does not keep its beginning in memory.
 */
export interface SharedRequest {
  readonly callers: Callers
  readonly response: Promise<SharedResponse>
  hasHeaders?: boolean
  /** Absent if the whole response has arrived already. */
  progress?: {
    readonly lease: Lease
    /** Resolves to whether the request succeeded and all of its body is in memory. */
    readonly isComplete: Promise<boolean>
  }
}

/** A request whose body is all in memory, so that leaving it aborts nothing. */
export function completedRequest(response: Promise<SharedResponse>): SharedRequest {
  return { callers: new Callers(), response }
}

/** The requests that can still be joined. One that succeeds in full moves to `RecentResponses`. */
export class SharedRequests {
  readonly #inFlight = new Map<string, SharedRequest>()
  readonly #recent: RecentResponses
  readonly #maxBytes: number

  constructor(recent: RecentResponses, maxBytes: number) {
    this.#recent = recent
    this.#maxBytes = maxBytes
  }

  find(key: string, isRetry: boolean): SharedRequest | undefined {
    const kept = this.#recent.get(key)
    if (kept) return completedRequest(Promise.resolve(kept))
    const shared = this.#inFlight.get(key)
    if (shared?.progress?.lease.isLost) return undefined
    // A retry does not join a request that has its headers: that body may be the one that stalled.
    return shared?.callers.attempt.error || (isRetry && shared?.hasHeaders) ? undefined : shared
  }

  /** Sends a new request, which replaces any older request or response under `key`. */
  start(
    key: string,
    label: string,
    send: (attempt: Attempt) => Promise<SharedResponse>,
  ): SharedRequest {
    const callers = new Callers(label)
    const shared: SharedRequest = { callers, response: send(callers.attempt) }
    this.#recent.delete(key)
    this.#inFlight.set(key, shared)
    const lease = new Lease()
    shared.progress = { lease, isComplete: this.#trackToEnd(key, shared, lease) }
    return shared
  }

  /** Forgets every request and response. Callers who have joined still get their responses. */
  forgetAll(): void {
    this.#inFlight.clear()
    this.#recent.clear()
  }

  async #trackToEnd(key: string, shared: SharedRequest, lease: Lease): Promise<boolean> {
    const close = () => this.#inFlight.get(key) === shared && this.#inFlight.delete(key)
    try {
      const response = await shared.response
      const { original, start } = response
      shared.hasHeaders = true
      // A retry must not be given the failure that it is retrying.
      if (!original.ok) return false
      if (response.isPrivate || isEventStream(original)) return false
      const size = start ? await readAhead(start, this.#maxBytes) : 0
      const mayKeep = !/no-store/i.test(original.headers.get('cache-control') ?? '')
      // A cancelled body also reads as ended, so this checks for an abort too.
      const isComplete = size !== undefined && !shared.callers.attempt.error
      if (close() && isComplete && mayKeep) this.#recent.set(key, response, size)
      return isComplete
    } catch {
      // Each caller is given the failure.
      return false
    } finally {
      lease.end()
      close()
    }
  }
}
