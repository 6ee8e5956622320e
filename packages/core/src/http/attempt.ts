import type { HttpOptions } from '../request/options.ts'
import { failure, type RequestError } from '../request/request-error.ts'
import { listen } from './listen.ts'
import { startTimer } from './timer.ts'

/**
 * One try at a request. Everything it waits for goes through `wait`, so it ends when it is aborted
 * even if a `fetch`, a middleware or a fetcher ignores the signal.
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
  /** Hears of the body that it reads. What a branch reads, such as an error's body, is not told. */
  onDownloadProgress: HttpOptions['onDownloadProgress']
  readonly #controller = new AbortController()
  readonly #callbacks = new Set<(error: RequestError) => void>()

  constructor(label: string | undefined, number: number) {
    this.label = label
    this.number = number
  }

  get signal(): AbortSignal {
    return this.#controller.signal
  }

  abort(error: RequestError): void {
    if (this.error) return
    this.error = error
    for (const callback of this.#callbacks) callback(error)
    this.#controller.abort()
  }

  onAbort(callback: (error: RequestError) => void): () => void {
    if (this.error) callback(this.error)
    this.#callbacks.add(callback)
    return () => this.#callbacks.delete(callback)
  }

  /** A part of this attempt that ends with it, but can also fail alone. */
  branch(): Attempt {
    const part = new Attempt(this.label, this.number)
    this.onAbort((error) => part.abort(error))
    return part
  }

  /** Waits for `work`. If that takes `ms`, the attempt is aborted for want of `awaited`. */
  wait<Result>(work: Result, ms = Infinity, awaited?: string): Promise<Awaited<Result>> {
    // `Promise.race` would keep every chunk of a long stream alive until the abort.
    return new Promise((resolve, reject) => {
      const cancelTimer = startTimer(ms, () =>
        this.abort(
          failure(this.label, 'timeout', `timed out after ${ms} ms waiting for ${awaited}`),
        ),
      )
      const stopListening = this.onAbort((error) => {
        cancelTimer()
        reject(error)
      })
      const release = () => {
        cancelTimer()
        stopListening()
      }
      const settled = Promise.resolve(work)
      settled.then(release, release)
      settled.then(resolve, reject)
    })
  }

  /** Waits before sending. The `online` event cuts the wait short, unless the server set it. */
  async backOff(ms: number, isServers: boolean): Promise<void> {
    let wake!: () => void
    const woken = new Promise<void>((resolve) => (wake = resolve))
    const cancelTimer = startTimer(ms, wake)
    const stopListening = listen(
      isServers ? null : (globalThis.window ?? globalThis),
      'online',
      wake,
    )
    try {
      await this.wait(woken)
    } finally {
      cancelTimer()
      stopListening()
    }
  }
}
