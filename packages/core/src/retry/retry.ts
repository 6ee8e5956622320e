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
  isTransient,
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
  /** The epoch that it belongs to, for a caller that does not abort it when that ends. */
  epoch?: Epoch | undefined
  /** Is given the request to abort, for a caller that can do without a signal's cost. */
  onStart?(request: Abortable): void
  /** A declared read may be repeated whatever its method. */
  isRead?: boolean
  /** Revalidate past HTTP caches. */
  revalidate?: boolean
  /** It revalidates only because the client's user or scope has changed. */
  isRefill?: boolean
  onRetry?(error: RequestError, delay: number): void
}

export interface Abortable {
  abort(): void
}

export interface Work<Result> {
  /** Names the request in errors. A fetcher has no name. */
  label?: string | undefined
  options: { retry: RetryOptions; deadline?: Duration | undefined }
  run(attempt: Attempt): Result | Promise<Result>
  /** The most that one run may take, for a fetcher. A request times its own steps. */
  timeout?: number
  /** Whether it is safe to do again what `attempt` did. */
  mayRepeat(attempt: Attempt): boolean
  isTransient?: typeof isTransient
  /** Its caller forgets it on aborting it, so the first attempt need not be raced against an abort. */
  isForgottenOnAbort?: boolean
}

/** Runs attempts until one succeeds, the policy gives up, the deadline passes or a signal aborts. */
export function withRetries<Result>(work: Work<Result>, call: RequestControls): Promise<Result> {
  return new Retries(work, call).run()
}

/** A class and not one async function, whose frame every request in flight would have to hold. */
class Retries<Result> implements Abortable {
  readonly #work: Work<Result>
  readonly #call: RequestControls
  #attempt: Attempt
  #attempts = 0
  #ending: RequestError | undefined

  constructor(work: Work<Result>, call: RequestControls) {
    this.#work = work
    this.#call = call
    this.#attempt = new Attempt(work.label, 1)
  }

  run(): Promise<Result> {
    const { label, options, timeout, isForgottenOnAbort } = this.#work
    const { signals, epoch } = this.#call
    const hasLimits = options.deadline !== undefined || signals?.some(Boolean)
    const stopWatching = hasLimits
      ? watchLimits(label, options.deadline, signals, (reason) => this.abort(reason))
      : undefined
    const stopFollowing = epoch?.onEnd((end) => this.#onEpochEnd(end))
    if (epoch?.isOver) this.abort()
    this.#call.onStart?.(this)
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
    this.#attempt.abort((this.#ending ??= reason))
  }

  /**
   * An attempt that has left carries its own user's credentials, so it may finish in another scope.
   * So may one whose own middleware is changing the scope. Any other would pick up the next user's.
   */
  #onEpochEnd({ cause }: EpochEnd): void {
    const { isSent, depth } = this.#attempt
    if (cause !== 'scope' || !(isSent || depth)) this.abort()
  }

  #try(isUnwatched = false): Promise<Result> {
    try {
      if (this.#ending) throw this.#ending
      this.#attempts++
      const work = this.#work.run(this.#attempt)
      return isUnwatched
        ? Promise.resolve(work)
        : this.#attempt.wait(work, this.#work.timeout, 'the fetcher')
    } catch (thrown) {
      return Promise.reject(thrown)
    }
  }

  /** Tries again after each failure, until there is a result or a reason to stop. */
  async #recover(thrown: unknown): Promise<Result> {
    for (;;) {
      try {
        await this.#backOff(thrown)
      } catch (last) {
        rethrowControlFlow(last)
        throw Object.assign(toRequestError(last, this.#work.label), { attempts: this.#attempts })
      }
      try {
        return await this.#try()
      } catch (next) {
        thrown = next
      }
    }
  }

  /** Waits for the next attempt's turn, or throws if there is to be none. */
  #backOff(thrown: unknown): Promise<void> {
    if (this.#ending) throw this.#ending
    rethrowControlFlow(thrown)
    const { label, options } = this.#work
    const attempts = this.#attempts
    const error = Object.assign(toRequestError(thrown, label), { attempts })
    const isOver = !!this.#call.epoch?.isOver
    if (!shouldRetry(this.#work, this.#attempt, error, isOver)) throw error
    if (isOver) throw abortedError(label, error)
    const asked = retryAfter(error)
    if (asked && asked > maxDelayOf(options.retry)) throw error
    const delay = asked ?? backoffDelay(options.retry, attempts)
    ifRejected(options.retry.onRetry?.(error, attempts, delay), (fault) =>
      this.abort(toRequestError(fault, label)),
    )
    if (!this.#call.epoch?.isOver) this.#call.onRetry?.(error, delay)
    if (this.#call.epoch?.isOver) this.abort()
    if (this.#ending) throw this.#ending
    this.#attempt = new Attempt(label, attempts + 1)
    return this.#attempt.backOff(delay, asked !== undefined)
  }
}

/** Once the request's epoch `isOver`, no callback is shown its errors. */
function shouldRetry(
  work: Work<unknown>,
  attempt: Attempt,
  error: RequestError,
  isOver: boolean,
): boolean {
  const { limit = DEFAULT_RETRY_LIMIT, when, statuses } = work.options.retry
  if (attempt.number > limit || error.kind === 'usage' || !work.mayRepeat(attempt)) return false
  const chosen = isOver ? undefined : when?.(error, attempt.number)
  return chosen ?? (work.isTransient ?? isTransient)(error, statuses)
}

/** Calls `end` when the deadline passes or a signal aborts. Returns the way to stop. */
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
