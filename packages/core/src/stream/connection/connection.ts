import { assertOption } from '../../checks/assert-option.ts'
import { transportOf, type ClientConfig } from '../../client/transport.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { abortedError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import { expandUrl } from '../../options/request-options.ts'
import { isTransient, retryAfter } from '../../options/retry-policy.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { ifRejected } from '../../platform/if-rejected.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import { Attempt } from '../../retry/attempt.ts'
import { watchLimits } from '../../retry/retry.ts'
import { isTransientForFetcher } from '../../retry/run-fetcher.ts'
import type { AnyStreamOptions, ReconnectOptions, StreamOptions, StreamState } from '../options.ts'
import type { Frame } from '../parsing/framer.ts'
import { applyOverrides } from '../resolve/apply-overrides.ts'
import type { PreparedStream } from '../resolve/prepare-stream.ts'
import { openResponse } from './open-response.ts'
import { readFrames, type BodyEnding, type FrameReader, type ResumePoint } from './read-frames.ts'
import { readSource } from './read-source.ts'
import { reconnectDelay, reconnectPolicy, withoutFirstRequest } from './reconnect.ts'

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
  readonly response?: { readonly status: number; readonly headers: [string, string][] } | undefined
  /** With `reconnecting`: the wait in milliseconds. */
  readonly delay?: number
  /** With `done`: whether the body ended between events or in the middle of one. Absent for a 204. */
  readonly ending?: BodyEnding
  /** From a relay: how many frames before these it has missed. */
  readonly skipped?: number
  /** From a relay: the stream begins again, so what was collected must be dropped. */
  readonly isRestart?: boolean
}

/**
 * What a connection asks of whoever reads it. It asks at each use, so it sees the latest callbacks.
 */
export interface ReaderContext {
  options(): AnyStreamOptions
  state(): StreamState
}

/** One stream from its first request to its end, reconnections included. */
export class Connection {
  readonly #client: ClientConfig
  readonly #firstRequest: PreparedStream
  readonly #context: ReaderContext
  readonly #resumePoint: ResumePoint
  #request: PreparedStream
  #attempt: Attempt
  /** Reads the latest response that was a stream. */
  #frameReader: FrameReader | undefined
  /** Connections that have ended since the last event. */
  #failures = 0
  /** Why the stream must not reconnect: an abort, its deadline, or a failure of `onRetry`. */
  #fatalError: RequestError | undefined

  constructor(
    client: ClientConfig,
    request: PreparedStream,
    context: ReaderContext,
    resumePoint: ResumePoint = { lastEventId: undefined, retry: undefined },
  ) {
    this.#resumePoint = resumePoint
    this.#client = client
    this.#firstRequest = this.#request = request
    this.#context = context
    this.#attempt = new Attempt(request.label, 1)
  }

  /**
   * Reads only as fast as it is iterated, and closes when the loop ends. A failure is an update
   * too.
   */
  async *updates(
    signals: readonly (AbortSignal | null | undefined)[],
  ): AsyncGenerator<ConnectionUpdate> {
    const { label, options } = this.#firstRequest
    const stopWatching = watchLimits(label, options.deadline, signals, (error) => this.#end(error))
    try {
      for (;;) {
        let last = await this.#connect()
        for (; last.status === 'open'; last = await this.#read()) yield last
        this.#attempt.abort(abortedError(label))
        const wait = this.#planReconnect(last)
        if (!wait) return yield last
        this.#attempt = new Attempt(this.#request.label, this.#attempt.number + 1)
        if (this.#fatalError) throw this.#fatalError
        yield { ...this.#update('reconnecting'), error: last.error, delay: wait.delay }
        await this.#attempt.backOff(wait.delay, wait.fromRetryAfter)
      }
    } catch (thrown) {
      yield this.#failed(thrown)
    } finally {
      stopWatching()
      this.#attempt.abort(abortedError(label))
    }
  }

  async #connect(): Promise<ConnectionUpdate> {
    const options = this.#context.options()
    const [request, attempt, resumePoint] = [this.#request, this.#attempt, this.#resumePoint]
    try {
      if ('fetcher' in request) {
        this.#frameReader = await readSource(request, attempt, options, resumePoint)
        return this.#update('open')
      }
      const transport = transportOf(this.#client)
      const opened = await openResponse(
        transport,
        request,
        attempt,
        options,
        resumePoint.lastEventId,
      )
      const { response } = opened
      if (response.status === 204) return this.#update('done')
      this.#frameReader = await readFrames(transport, request.label, opened, options, resumePoint)
      const { status, headers } = response
      return { ...this.#update('open'), response: { status, headers: [...headers] } }
    } catch (thrown) {
      return this.#failed(thrown)
    }
  }

  async #read(): Promise<ConnectionUpdate> {
    try {
      const next = await this.#frameReader!.next()
      if (typeof next === 'string') return { ...this.#update('done'), ending: next }
      if (next.length) this.#failures = 0
      return this.#update('open', next)
    } catch (thrown) {
      return this.#failed(thrown)
    }
  }

  /** Gives the wait before reconnecting after this update, if any, and chooses the next request. */
  #planReconnect({
    error,
    ending,
  }: ConnectionUpdate): { delay: number; fromRetryAfter: boolean } | undefined {
    const options = this.#context.options()
    const format = this.#frameReader?.format
    const policy = reconnectPolicy(this.#firstRequest, options, format)
    if (!policy || this.#fatalError || ++this.#failures > (policy.limit ?? Infinity))
      return undefined
    // A body may end because a proxy closed it, but an iterator ends only on purpose.
    const isComplete = !error && (!ending || format === 'json' || format === 'value')
    if (isComplete || error?.kind === 'usage' || controlFlowOf(error)) return undefined
    const firstRequest = this.#firstRequest
    const isTransientError = 'fetcher' in firstRequest ? isTransientForFetcher : isTransient
    // An open circuit closes in time, so the stream keeps trying.
    const mayRecover =
      error && (error.kind === 'circuit-open' || isTransientError(error, policy.statuses))
    if (error && !(policy.when?.(error, this.#failures) ?? mayRecover)) return undefined

    if (policy.request && !('fetcher' in firstRequest)) {
      // If the server refused the first request, there is nothing to resume.
      const hasBegun = format || error?.kind !== 'http' || this.#request !== firstRequest
      if (!hasBegun && firstRequest.method !== 'GET') return undefined
      if (hasBegun) {
        const next = resumeRequest(this.#client, policy, this.#context)
        if (!next) return undefined
        this.#request = next
      }
    }
    const serverDelay = error && retryAfter(error)
    const delay = Math.max(
      serverDelay ?? 0,
      reconnectDelay(policy, this.#failures, this.#resumePoint.retry),
    )
    const result = error && policy.onRetry?.(error, this.#failures, delay)
    ifRejected(result, (thrown) => this.#end(toRequestError(thrown, this.#request.label)))
    return { delay, fromRetryAfter: serverDelay !== undefined }
  }

  #end(error: RequestError): void {
    this.#attempt.abort((this.#fatalError ??= error))
  }

  #failed(thrown: unknown): ConnectionUpdate {
    const error = this.#fatalError ?? toRequestError(thrown, this.#request.label)
    error.attempts = this.#attempt.number
    return { ...this.#update('error'), error }
  }

  #update(status: ConnectionUpdate['status'], frames: readonly Frame[] = []): ConnectionUpdate {
    const lastEventId = this.#resumePoint.lastEventId ?? ''
    return { status, frames, lastEventId, attempts: this.#attempt.number }
  }
}

/** The request that `reconnect.request` asks for, or `undefined` if that function gives up. */
export function resumeRequest(
  client: ClientConfig,
  policy: ReconnectOptions,
  context: ReaderContext,
): PreparedRequest | undefined {
  const next = policy.request?.({ ...context.state(), status: 'reconnecting' })
  if (!next) return undefined
  assertOption(!(next instanceof Promise), 'reconnect.request', 'synchronous')
  return withUsageErrors(expandUrl(next), (own) =>
    transportOf(client).prepareRequest(
      client.defaults,
      applyOverrides(client, withoutFirstRequest(context.options()), own) as StreamOptions,
    ),
  )
}
