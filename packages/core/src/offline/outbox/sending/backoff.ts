import { backoffDelay, type RetryOptions } from '../../../options/retry-policy.ts'
import { startTimer } from '../../../platform/timer.ts'

/** The outbox never gives up, so after this many failures even a `delay` of 0 becomes `MIN_DELAY`. */
const EAGER_RETRIES = 3
const MIN_DELAY = 100

/** The pause between a queue's failed attempt and its next one. */
export class Backoff {
  readonly #signal: AbortSignal
  readonly #onElapsed: () => void
  #failures = 0
  #pause: { cancel: () => void; fromRetryAfter: boolean } | undefined

  /** Once `signal` has aborted, there is no pause and `onElapsed` is never called. */
  constructor(signal: AbortSignal, onElapsed: () => void) {
    this.#signal = signal
    this.#onElapsed = onElapsed
    signal.addEventListener('abort', () => this.#cancel())
  }

  /** How many failures in a row have been counted. */
  get failures(): number {
    return this.#failures
  }

  get isPausing(): boolean {
    return !!this.#pause
  }

  /** Whether the server asked for the current pause. */
  get fromRetryAfter(): boolean {
    return !!this.#pause?.fromRetryAfter
  }

  /** Counts a failure, and gives the delay that `policy` puts after it. */
  countFailure(policy: RetryOptions): number {
    const failures = ++this.#failures
    return Math.max(backoffDelay(policy, failures), failures > EAGER_RETRIES ? MIN_DELAY : 0)
  }

  /** Starts a pause. Only another `Retry-After` replaces a pause that the server asked for. */
  pause(ms: number, fromRetryAfter: boolean): void {
    if (this.fromRetryAfter && !fromRetryAfter) return
    this.#cancel()
    if (this.#signal.aborted) return
    const cancel = startTimer(ms, () => {
      this.#pause = undefined
      this.#onElapsed()
    })
    this.#pause = { cancel, fromRetryAfter }
  }

  /** Ends the pause and forgets past failures, as when the write that met them is over. */
  reset(): void {
    this.#failures = 0
    this.#cancel()
  }

  #cancel(): void {
    this.#pause?.cancel()
    this.#pause = undefined
  }
}
