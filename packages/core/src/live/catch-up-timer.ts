import type { RequestError } from '../errors/request-error.ts'
import { backoffDelay, retryAfter } from '../options/retry-policy.ts'
import { onAbort, stopAll } from '../platform/listen.ts'
import { startTimer } from '../platform/timer.ts'
import { isTransientForFetcher } from '../retry/run-fetcher.ts'
import { reconnectPolicy } from '../stream/connection/reconnect.ts'
import type { ResolvedStream } from '../stream/resolve/resolve-stream.ts'

/** Each failure is reported to the app, so even `delay: 0` must not make a tight loop. */
const MIN_DELAY = 1000

/**
 * Times the retry of a failed fetch that a live query needs to catch up. It uses the feed's
 * backoff.
 */
export class CatchUpTimer {
  readonly #signal: AbortSignal
  readonly #onDue: () => void
  #failures = 0
  #stop: (() => void) | undefined

  constructor(signal: AbortSignal, onDue: () => void) {
    this.#signal = signal
    this.#onDue = onDue
  }

  /** Does nothing if the timer is running, or if another fetch would fail in the same way. */
  start({ request, options }: ResolvedStream, error: RequestError): void {
    const policy = !this.#stop && reconnectPolicy(request, options, undefined)
    if (!policy || this.#signal.aborted || this.#failures >= (policy.limit ?? Infinity)) return
    if (error.kind !== 'circuit-open' && !isTransientForFetcher(error, policy.statuses)) return
    const delay = Math.max(
      backoffDelay(policy, ++this.#failures),
      retryAfter(error) ?? 0,
      MIN_DELAY,
    )
    this.#stop = stopAll([
      startTimer(delay, () => {
        this.stop()
        this.#onDue()
      }),
      onAbort(this.#signal, () => this.stop()),
    ])
  }

  stop(): void {
    this.#stop?.()
    this.#stop = undefined
  }

  /** Stops, and forgets the failures so far. */
  reset(): void {
    this.stop()
    this.#failures = 0
  }
}
