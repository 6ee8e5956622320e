import type { HttpOptions } from '../options/request-options.ts'
import { createError, type RequestError } from '../errors/request-error.ts'
import { onOnline } from '../platform/app-state.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { doNothing, startAbortTimer, startTimer } from '../platform/timer.ts'

type Callback = (error: RequestError) => void

/**
 * One try at a request. What it waits for through `wait` ends when it is aborted, even if a `fetch`,
 * a middleware or a fetcher ignores the signal.
 */
export class Attempt {
  readonly label: string | undefined
  /** Counts from 1. */
  readonly number: number
  /** Why it was aborted. */
  error: RequestError | undefined
  /** Whether it carried an `Idempotency-Key`. */
  isKeyed = false
  /** Whether it is a declared read, which may be repeated whatever its method. */
  isRead = false
  /** Whether it opens a stream. */
  isStream = false
  /** Whether it loads a query again only because the client's user or scope has changed. */
  isRefill = false
  /** The client's epoch as it began. */
  epoch: Epoch | undefined
  /** Whether it has been handed to `fetch` or a fetcher, with the credentials of its own epoch. */
  isSent = false
  /** How many of its middleware are on the call stack. */
  depth = 0
  /** Hears of the body that it reads. What a branch reads, such as an error's body, is not told. */
  onDownloadProgress: HttpOptions['onDownloadProgress']
  #controller: AbortController | undefined
  /** There are rarely more than three. */
  #callbacks: Callback[] | undefined

  constructor(label: string | undefined, number: number) {
    this.label = label
    this.number = number
  }

  /** Made on demand: a signal is slow to make, and many fetchers never look at theirs. */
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

  /** A part of this attempt that ends with it, but can also fail alone. */
  branch(): Attempt {
    const part = new Attempt(this.label, this.number)
    this.onAbort((error) => part.abort(error))
    return part
  }

  /** Aborts it in `ms`, for want of `awaited`. Returns the way to call that off. */
  #abortAfter(ms: number, awaited: string | undefined): () => void {
    if (ms === Infinity) return doNothing
    return startAbortTimer(ms, () =>
      this.abort(
        createError(this.label, 'timeout', `timed out after ${ms} ms waiting for ${awaited}`),
      ),
    )
  }

  /** Waits for `work`. If that takes `ms`, the attempt is aborted for want of `awaited`. */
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

  /** Waits before sending. The `online` event cuts the wait short, unless the server set it. */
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
