import { isHttpInUse, type ClientConfig } from '../../client/transport.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { abortedError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import { isTransient, retryAfter } from '../../options/retry-policy.ts'
import { ifRejected } from '../../platform/if-rejected.ts'
import { Attempt } from '../../retry/attempt.ts'
import { watchLimits } from '../../retry/retry.ts'
import { isTransientForFetcher } from '../../retry/run-fetcher.ts'
import type { ReconnectOptions } from '../options.ts'
import type { Format, Frame, ResumePoint } from '../parsing/framer.ts'
import type { PreparedSource, PreparedStream } from '../resolve/prepare-stream.ts'
import { openResponse } from './open-response.ts'
import type { BodyEnding, FrameReader } from './read-frames.ts'
import { readSource } from './read-source.ts'
import { reconnectDelay, reconnectPolicy, resumeRequest, type ReaderContext } from './reconnect.ts'

/** The frames of one chunk, or a change in the connection. `done` and `error` come last. */
export interface ConnectionUpdate {
  readonly status: 'connecting' | 'open' | 'reconnecting' | 'done' | 'error'
  readonly frames: readonly Frame[]
  readonly lastEventId: string
  /** How many connections have been tried. */
  readonly attempts: number
  readonly error?: RequestError | undefined
  /**
   * With the first `open` of an HTTP connection. It is plain data, so that a relay can pass it on.
   */
  readonly response?: FrameReader['response']
  /** With `reconnecting`: the wait in milliseconds. */
  readonly delay?: number
  /** With `done`: whether the body ended between events or in the middle of one. Absent for a 204. */
  readonly ending?: BodyEnding | undefined
  /** From a relay: how many frames before these it has missed. */
  readonly skipped?: number
  /** From a relay: the stream begins again, so what was collected must be dropped. */
  readonly isRestart?: boolean
}

/**
 * Reads one stream from its first request to its end, reconnections included. It reads only as fast
 * as it is iterated, and closes when the loop ends. A failure is an update too.
 */
export async function* connect(
  client: ClientConfig,
  firstRequest: PreparedStream,
  context: ReaderContext,
  signals: readonly (AbortSignal | null | undefined)[],
  resumePoint: ResumePoint = {},
): AsyncGenerator<ConnectionUpdate> {
  const { label } = firstRequest
  let request = firstRequest
  let attempt = new Attempt(label, 1)
  /** The format of the latest response that was a stream. */
  let format: Format | undefined
  /** Connections that have ended since the last event. */
  let failures = 0
  /** Why the stream must not reconnect: an abort, its deadline, or a failure of `onRetry`. */
  let fatalError: RequestError | undefined

  function end(thrown: unknown): void {
    attempt.abort((fatalError ??= toRequestError(thrown, request.label)))
  }

  /** This stays outside the `try` below, inside which Rollup would drop no code. */
  function open(): Promise<FrameReader | undefined> {
    return isHttpInUse && !('fetcher' in request)
      ? openResponse(client, request, attempt, context.options(), resumePoint)
      : readSource(request as PreparedSource, attempt, context.options(), resumePoint)
  }

  function toUpdate(status: ConnectionUpdate['status'], frames: Frame[] = []): ConnectionUpdate {
    return { status, frames, lastEventId: resumePoint.lastEventId ?? '', attempts: attempt.number }
  }

  function toFailure(thrown: unknown): ConnectionUpdate {
    const error = fatalError ?? toRequestError(thrown, request.label)
    error.attempts = attempt.number
    return { ...toUpdate('error'), error }
  }

  /** Gives the policy if the stream reconnects after this update, and chooses the next request. */
  function planReconnect({ error, ending }: ConnectionUpdate): ReconnectOptions | undefined {
    const policy = reconnectPolicy(firstRequest, context.options(), format)
    if (!policy || fatalError || ++failures > (policy.limit ?? Infinity)) return undefined
    const isSource = 'fetcher' in firstRequest
    if (error) {
      if (error.kind === 'usage' || controlFlowOf(error)) return undefined
      // An open circuit closes in time, so the stream keeps trying.
      const mayRecover =
        error.kind === 'circuit-open' ||
        (isSource ? isTransientForFetcher : isTransient)(error, policy.statuses)
      if (!(policy.when?.(error, failures) ?? mayRecover)) return undefined
    } else if (!ending || isSource || format === 'json') {
      // A body may end because a proxy closed it, but an iterator ends only on purpose.
      return undefined
    }
    if (!policy.request || isSource) return policy

    // If the server refused the first request, there is nothing to resume.
    if (!format && error?.kind === 'http' && request === firstRequest)
      return firstRequest.method === 'GET' ? policy : undefined
    const next = resumeRequest(client, policy, context)
    request = next ?? request
    return next && policy
  }

  const stopWatching = watchLimits(label, firstRequest.options.deadline, signals, end)
  try {
    for (;;) {
      let last: ConnectionUpdate
      try {
        const reader = await open()
        let next: Frame[] | BodyEnding | undefined
        if (reader) {
          format = reader.format
          yield { ...toUpdate('open'), response: reader.response }
          while (typeof (next = await reader.next()) !== 'string') {
            if (next.length) failures = 0
            yield toUpdate('open', next)
          }
        }
        last = { ...toUpdate('done'), ending: next as BodyEnding | undefined }
      } catch (thrown) {
        last = toFailure(thrown)
      }
      attempt.abort(abortedError(label))
      const policy = planReconnect(last)
      if (!policy) return yield last

      const { error } = last
      const serverDelay = error && retryAfter(error)
      const delay = Math.max(serverDelay ?? 0, reconnectDelay(policy, failures, resumePoint.retry))
      ifRejected(error && policy.onRetry?.(error, failures, delay), end)
      attempt = new Attempt(request.label, attempt.number + 1)
      if (fatalError) throw fatalError
      yield { ...toUpdate('reconnecting'), error, delay }
      await attempt.backOff(delay, serverDelay !== undefined)
    }
  } catch (thrown) {
    yield toFailure(thrown)
  } finally {
    stopWatching()
    attempt.abort(abortedError(label))
  }
}
