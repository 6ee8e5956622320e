import { toMs, type Duration } from '../request/duration.ts'
import {
  abortedError,
  failure,
  toRequestError,
  type RequestError,
} from '../request/request-error.ts'
import {
  backoffDelay,
  isTransient,
  maxDelayOf,
  retryAfter,
  type RetryOptions,
} from '../request/retry-policy.ts'
import { Attempt } from './attempt.ts'
import { ifRejected } from './if-rejected.ts'
import { onAbort, stopAll } from './listen.ts'
import { doNothing, startAbortTimer } from './timer.ts'

/** What the caller of a request controls, apart from the request's options. */
export interface Call {
  /** Any of these aborts the request. */
  signals: readonly (AbortSignal | null | undefined)[]
  /** Is given the way to abort the request, for a caller that can do without a signal's cost. */
  onStart?: (abort: () => void) => void
  /** A declared read may be repeated whatever its method. */
  isRead?: boolean
  /** Revalidate past HTTP caches. */
  revalidate?: boolean
  onRetry?: (error: RequestError, delay: number) => void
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
}

/** Runs attempts until one succeeds, the policy gives up, the deadline passes or a signal aborts. */
export async function withRetries<Result>(work: Work<Result>, call: Call): Promise<Result> {
  const { label, options } = work
  let attempt = new Attempt(label, 1)
  let attempts = 0
  let ending: RequestError | undefined
  const end = (reason: RequestError) => attempt.abort((ending ??= reason))

  const stopWatching = watchLimits(label, options.deadline, call.signals, end)
  call.onStart?.(() => end(abortedError(label)))
  try {
    for (;;) {
      if (ending) throw ending
      attempts++
      let error: RequestError
      try {
        return await attempt.wait(work.run(attempt), work.timeout, 'the fetcher')
      } catch (thrown) {
        if (ending) throw ending
        error = toRequestError(thrown, label)
        error.attempts = attempts
      }
      if (!shouldRetry(work, attempt, error)) throw error
      const asked = retryAfter(error)
      if (asked && asked > maxDelayOf(options.retry)) throw error
      const delay = asked ?? backoffDelay(options.retry, attempts)
      ifRejected(options.retry.onRetry?.(error, attempts, delay), (thrown) =>
        end(toRequestError(thrown, label)),
      )
      call.onRetry?.(error, delay)
      if (ending) throw ending
      attempt = new Attempt(label, attempts + 1)
      await attempt.backOff(delay, asked !== undefined)
    }
  } catch (thrown) {
    throw Object.assign(toRequestError(thrown, label), { attempts })
  } finally {
    stopWatching()
  }
}

function shouldRetry(work: Work<unknown>, attempt: Attempt, error: RequestError): boolean {
  const { limit = 3, when, statuses } = work.options.retry
  if (attempt.number > limit || error.kind === 'usage' || !work.mayRepeat(attempt)) return false
  return when?.(error, attempt.number) ?? (work.isTransient ?? isTransient)(error, statuses)
}

/** Calls `end` when the deadline passes or a signal aborts. Returns the way to stop. */
export function watchLimits(
  label: string | undefined,
  deadline: Duration | undefined,
  signals: Call['signals'],
  end: (error: RequestError) => void,
): () => void {
  if (deadline === undefined && !signals.some(Boolean)) return doNothing
  const ms = toMs(deadline ?? Infinity, 'deadline')
  return stopAll([
    ...signals.map((signal) => onAbort(signal, () => end(abortedError(label, signal?.reason)))),
    startAbortTimer(ms, () =>
      end(failure(label, 'timeout', `missed its \`deadline\` of ${ms} ms`)),
    ),
  ])
}
