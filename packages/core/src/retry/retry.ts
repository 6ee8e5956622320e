import { toMs, type Duration } from '../checks/duration.ts'
import type { Epoch, EpochEnd } from '../epoch/epoch.ts'
import { rethrowControlFlow } from '../errors/control-flow.ts'
import {
  abortedError,
  createError,
  toRequestError,
  type RequestError,
} from '../errors/request-error.ts'
import { DEFAULT_RETRY_LIMIT } from '../options/retry-defaults.ts'
import {
  backoffDelay,
  isTransient as isTransientRequest,
  maxDelayOf,
  retryAfter,
  type RetryOptions,
} from '../options/retry-policy.ts'
import { ifRejected } from '../platform/if-rejected.ts'
import { onAbort, stopAll } from '../platform/listen.ts'
import { startAbortTimer } from '../platform/timer.ts'
import { Attempt } from './attempt.ts'

/** What the caller of a request controls, apart from the request's options. */
export interface RequestControls {
  /** Any of these aborts the request. */
  signals?: readonly (AbortSignal | null | undefined)[]
  /**
   * The request's epoch, for a caller that does not itself abort the request when the epoch ends.
   */
  epoch?: Epoch | undefined
  /** Receives the request to abort, which is cheaper than making a signal. */
  onStart?(request: Abortable): void
  /** Whether the request is a query, which may be repeated whatever its method. */
  isRead?: boolean
  /** Whether HTTP caches must revalidate. */
  revalidate?: boolean
  /** Whether `revalidate` is set only because the client's user or scope has changed. */
  isRefill?: boolean
  onRetry?(error: RequestError, delay: number): void
}

export interface Abortable {
  abort(): void
}

/** A request or a fetcher, as `Retries` runs it. */
export interface RetryableWork<Result> {
  /** Names the request in errors. A fetcher has no name. */
  label?: string | undefined
  options: { retry: RetryOptions; deadline?: Duration | undefined }
  run(attempt: Attempt): Result | Promise<Result>
  /** The time limit for one run of a fetcher. A request times its own steps. */
  timeout?: number
  /** Whether it is safe to do again what `attempt` did. */
  mayRepeat(this: void, attempt: Attempt): boolean
  isTransient?: typeof isTransientRequest
  /**
   * Whether the caller ignores the result once it aborts, so that the first attempt need not reject
   * on an abort.
   */
  isForgottenOnAbort?: boolean
}

/**
 * Runs attempts until one succeeds, the policy gives up, the deadline passes or a signal aborts.
 * This is a class because, as an async function, every request in flight would hold its frame.
 */
export class Retries<Result> implements Abortable {
  readonly #work: RetryableWork<Result>
  readonly #controls: RequestControls
  #attempt: Attempt
  #attempts = 0
  #abortReason: RequestError | undefined

  constructor(work: RetryableWork<Result>, controls: RequestControls) {
    this.#work = work
    this.#controls = controls
    this.#attempt = new Attempt(work.label, 1)
  }

  run(): Promise<Result> {
    const { label, options, timeout, isForgottenOnAbort } = this.#work
    const { signals, epoch } = this.#controls
    const hasLimits = options.deadline !== undefined || signals?.some(Boolean)
    const stopWatching = hasLimits
      ? watchLimits(label, options.deadline, signals, (reason) => this.abort(reason))
      : undefined
    const stopFollowing = epoch?.onEnd((end) => this.#onEpochEnd(end))
    if (epoch?.isOver) this.abort()
    this.#controls.onStart?.(this)
    const result = this.#try(isForgottenOnAbort && !hasLimits && timeout === Infinity).catch(
      (thrown: unknown) => this.#recover(thrown),
    )
    if (!stopWatching && !stopFollowing) return result
    return result.finally(() => {
      stopWatching?.()
      stopFollowing?.()
    })
  }

  abort(reason = abortedError(this.#work.label)): void {
    this.#attempt.abort((this.#abortReason ??= reason))
  }

  /**
   * Aborts the request, with two exceptions on a change of scope. An attempt that has been sent
   * already carries its own user's credentials, and an attempt whose middleware is changing the
   * scope must finish. Any other attempt would pick up the next user's credentials.
   */
  #onEpochEnd({ cause }: EpochEnd): void {
    const { isSent, depth } = this.#attempt
    if (cause !== 'scope' || !(isSent || depth)) this.abort()
  }

  #try(skipsAbortRace = false): Promise<Result> {
    try {
      if (this.#abortReason) throw this.#abortReason
      this.#attempts++
      const work = this.#work.run(this.#attempt)
      return skipsAbortRace
        ? Promise.resolve(work)
        : this.#attempt.wait(work, this.#work.timeout, 'the fetcher')
    } catch (thrown) {
      return Promise.reject(thrown)
    }
  }

  /** Tries again after each failure, until there is a result or a reason to stop. */
  async #recover(thrown: unknown): Promise<Result> {
    try {
      for (;;) {
        if (this.#abortReason) throw this.#abortReason
        await this.#backOff(this.#toError(thrown))
        try {
          return await this.#try()
        } catch (next) {
          thrown = next
        }
      }
    } catch (last) {
      throw this.#toError(last)
    }
  }

  #toError(thrown: unknown): RequestError {
    rethrowControlFlow(thrown)
    return Object.assign(toRequestError(thrown, this.#work.label), { attempts: this.#attempts })
  }

  /** Waits until the next attempt is due, or throws if there will be none. */
  #backOff(error: RequestError): Promise<void> {
    const { label, options, mayRepeat, isTransient = isTransientRequest } = this.#work
    const { retry } = options
    const { epoch } = this.#controls
    const attempts = this.#attempts
    const { limit = DEFAULT_RETRY_LIMIT, when, statuses } = retry
    if (attempts > limit || error.kind === 'usage' || !mayRepeat(this.#attempt)) throw error
    // Once the request's epoch is over, the app's `when` is not shown the error.
    const isOver = epoch?.isOver
    const chosen = isOver ? undefined : when?.(error, attempts)
    if (!(chosen ?? isTransient(error, statuses))) throw error
    if (isOver) throw abortedError(label, error)
    const requestedDelay = retryAfter(error)
    if (requestedDelay && requestedDelay > maxDelayOf(retry)) throw error
    const delay = requestedDelay ?? backoffDelay(retry, attempts)
    ifRejected(retry.onRetry?.(error, attempts, delay), (fault) =>
      this.abort(toRequestError(fault, label)),
    )
    if (!epoch?.isOver) this.#controls.onRetry?.(error, delay)
    if (epoch?.isOver) this.abort()
    if (this.#abortReason) throw this.#abortReason
    this.#attempt = new Attempt(label, attempts + 1)
    return this.#attempt.backOff(delay, requestedDelay !== undefined)
  }
}

/**
 * Calls `end` when the deadline passes or a signal aborts. Returns a function that stops watching.
 */
export function watchLimits(
  label: string | undefined,
  deadline: Duration | undefined,
  signals: RequestControls['signals'] = [],
  end: (error: RequestError) => void,
): () => void {
  const ms = toMs(deadline ?? Infinity, 'deadline')
  return stopAll([
    ...signals.map((signal) => onAbort(signal, () => end(abortedError(label, signal?.reason)))),
    startAbortTimer(ms, () =>
      end(createError(label, 'timeout', `missed its \`deadline\` of ${ms} ms`)),
    ),
  ])
}
