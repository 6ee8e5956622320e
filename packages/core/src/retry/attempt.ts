import { createError, type RequestError } from '../errors/request-error.ts'
import { onOnline } from '../platform/app-state.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { stopAll } from '../platform/listen.ts'
import { doNothing, startAbortTimer, startTimer } from '../platform/timer.ts'

type Callback = (error: RequestError) => void

/**
 * One try at a request. Aborting it rejects everything that it awaits through `wait`, even if a
 * `fetch`, a middleware or a fetcher ignores the signal.
 */
export class Attempt {
  declare readonly label: string | undefined
  /** Counts from 1. */
  declare readonly number: number
  /** Why the attempt was aborted. */
  error: RequestError | undefined
  /** Whether the attempt carried an `Idempotency-Key`. */
  hasIdempotencyKey = false
  /** Whether the attempt opens a stream. */
  isStream = false
  /** The client's epoch when the attempt began. */
  epoch: Epoch | undefined
  /**
   * Whether the attempt has reached `fetch` or a fetcher, with the credentials of its own epoch.
   */
  isSent = false
  /** How many of the request's middleware are on the call stack. */
  depth = 0
  #controller: AbortController | undefined
  /** The abort callbacks. An array is enough, since there are rarely more than three. */
  #callbacks: Callback[] | undefined

  constructor(label: string | undefined, number: number) {
    this.label = label
    this.number = number
  }

  /** The signal is made on first use, since that is slow and many fetchers never read theirs. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.error) this.#controller.abort()
    return this.#controller.signal
  }

  abort(error: RequestError): void {
    if (this.error) return
    this.error = error
    for (const callback of this.#callbacks?.splice(0) ?? []) callback(error)
    this.#controller?.abort()
  }

  /** Calls back when the attempt is aborted, or at once if it has been. */
  onAbort(callback: Callback): void {
    if (this.error) callback(this.error)
    else if (this.#callbacks) this.#callbacks.push(callback)
    else this.#callbacks = [callback]
  }

  /** A child attempt that is aborted with this one, but can also be aborted alone. */
  branch(): Attempt {
    const branch = new Attempt(this.label, this.number)
    this.onAbort((error) => branch.abort(error))
    return branch
  }

  /**
   * Waits for `work`. After `ms`, aborts the attempt with a `timeout` error that names `awaited`.
   */
  wait<Result>(work: Result, ms = Infinity, awaited?: string): Promise<Awaited<Result>> {
    // `Promise.race` would keep every chunk of a long stream alive until the abort.
    return new Promise((resolve, reject) => {
      const cancelTimer =
        ms === Infinity
          ? doNothing
          : startAbortTimer(ms, () =>
              this.abort(
                createError(
                  this.label,
                  'timeout',
                  `timed out after ${ms} ms waiting for ${awaited}`,
                ),
              ),
            )
      const fail = (error: unknown) => {
        cancelTimer()
        this.#forget(fail)
        reject(error)
      }
      this.onAbort(fail)
      Promise.resolve(work).then((result) => {
        cancelTimer()
        this.#forget(fail)
        resolve(result)
      }, fail)
    })
  }

  /** Waits before a retry. The `online` event ends the wait early, unless `Retry-After` set it. */
  backOff(ms: number, fromRetryAfter: boolean): Promise<void> {
    let stop!: () => void
    const woken = new Promise<void>((wake) => {
      stop = stopAll([startTimer(ms, wake), fromRetryAfter ? doNothing : onOnline(wake)])
    })
    return this.wait(woken).finally(stop)
  }

  #forget(callback: Callback): void {
    const at = this.#callbacks?.indexOf(callback) ?? -1
    if (at >= 0) this.#callbacks!.splice(at, 1)
  }
}
