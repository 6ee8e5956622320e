import type { HttpOptions } from '../options/request-options.ts'
import { createError, type RequestError } from '../errors/request-error.ts'
import { onOnline } from '../platform/app-state.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { doNothing, startAbortTimer, startTimer } from '../platform/timer.ts'

type Callback = (error: RequestError) => void

/**
 * One try at a request. Aborting it rejects everything that it awaits through `wait`, even if a
 * `fetch`, a middleware or a fetcher ignores the signal.
 */
export class Attempt {
  readonly label: string | undefined
  /** Counts from 1. */
  readonly number: number
  /** Why the attempt was aborted. */
  error: RequestError | undefined
  /** Whether the attempt carried an `Idempotency-Key`. */
  hasIdempotencyKey = false
  /** Whether the request is a query, which may be repeated whatever its method. */
  isRead = false
  /** Whether the attempt opens a stream. */
  isStream = false
  /** Whether a query is loading again only because the client's user or scope has changed. */
  isRefill = false
  /** The client's epoch when the attempt began. */
  epoch: Epoch | undefined
  /**
   * Whether the attempt has reached `fetch` or a fetcher, with the credentials of its own epoch.
   */
  isSent = false
  /** How many of the request's middleware are on the call stack. */
  depth = 0
  /** Reports the download's progress. A branch has none, so an error's body is not reported. */
  onDownloadProgress: HttpOptions['onDownloadProgress']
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

  onAbort(callback: Callback): () => void {
    this.#remember(callback)
    return () => this.#forget(callback)
  }

  /** A child attempt that is aborted with this one, but can also be aborted alone. */
  branch(): Attempt {
    const branch = new Attempt(this.label, this.number)
    this.onAbort((error) => branch.abort(error))
    return branch
  }

  /**
   * Times the attempt out after `ms`, naming `awaited` in the error. Returns a function that
   * cancels.
   */
  #abortAfter(ms: number, awaited: string | undefined): () => void {
    if (ms === Infinity) return doNothing
    return startAbortTimer(ms, () =>
      this.abort(
        createError(this.label, 'timeout', `timed out after ${ms} ms waiting for ${awaited}`),
      ),
    )
  }

  /**
   * Waits for `work`. After `ms`, aborts the attempt with a `timeout` error that names `awaited`.
   */
  wait<Result>(work: Result, ms = Infinity, awaited?: string): Promise<Awaited<Result>> {
    // `Promise.race` would keep every chunk of a long stream alive until the abort.
    return new Promise((resolve, reject) => {
      const cancelTimer = this.#abortAfter(ms, awaited)
      const fail = (error: unknown) => {
        cancelTimer()
        this.#forget(fail)
        reject(error)
      }
      this.#remember(fail)
      Promise.resolve(work).then((result) => {
        cancelTimer()
        this.#forget(fail)
        resolve(result)
      }, fail)
    })
  }

  /** Waits before a retry. The `online` event ends the wait early, unless `Retry-After` set it. */
  async backOff(ms: number, fromRetryAfter: boolean): Promise<void> {
    let wake!: () => void
    const woken = new Promise<void>((resolve) => (wake = resolve))
    const cancelTimer = startTimer(ms, wake)
    const stopListening = fromRetryAfter ? doNothing : onOnline(wake)
    try {
      await this.wait(woken)
    } finally {
      cancelTimer()
      stopListening()
    }
  }

  #remember(callback: Callback): void {
    if (this.error) callback(this.error)
    else if (this.#callbacks) this.#callbacks.push(callback)
    else this.#callbacks = [callback]
  }

  #forget(callback: Callback): void {
    const at = this.#callbacks?.indexOf(callback) ?? -1
    if (at >= 0) this.#callbacks!.splice(at, 1)
  }
}
