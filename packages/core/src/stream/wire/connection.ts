import { Attempt } from '../../retry/attempt.ts'
import { ifRejected } from '../../platform/if-rejected.ts'
import { watchLimits } from '../../retry/retry.ts'
import { isTransientForFetcher } from '../../retry/run-fetcher.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { controlFlowOf } from '../../errors/control-flow.ts'
import { expandUrl } from '../../options/request-options.ts'
import { transportOf, type ClientConfig } from '../../client/transport.ts'
import type { PreparedRequest } from '../../request/prepare-request.ts'
import { abortedError, toRequestError, type RequestError } from '../../errors/request-error.ts'
import { isTransient, retryAfter } from '../../options/retry-policy.ts'
import { assertOption } from '../../checks/assert-option.ts'
import type { ReconnectOptions, AnyStreamOptions, StreamOptions, StreamState } from '../options.ts'
import { override } from '../override.ts'
import type { PreparedStream } from '../prepare-stream.ts'
import type { Frame } from './framer.ts'
import { open } from './open.ts'
import { readFrames, type Ending, type FrameReader, type Position } from './read-frames.ts'
import { readSource } from './read-source.ts'
import { reconnectDelay, reconnectPolicy, withoutTarget } from './reconnect.ts'

/** The frames of one chunk, or a change in the connection. `done` and `error` come last. */
export interface Update {
  readonly status: 'connecting' | 'open' | 'reconnecting' | 'done' | 'error'
  readonly frames: readonly Frame[]
  readonly lastEventId: string
  /** How many connections have been tried. */
  readonly attempts: number
  readonly error?: RequestError | undefined
  /** With the first `open` of an HTTP connection. It is plain data, so that a relay can pass it on. */
  readonly response?: { readonly status: number; readonly headers: [string, string][] } | undefined
  /** With `reconnecting`: the wait in milliseconds. */
  readonly delay?: number
  /** With `done`: the body simply ended, whole or in mid-event. Absent for a 204. */
  readonly ending?: Ending
  /** From a relay: how many frames before these it has missed. */
  readonly skipped?: number
  /** From a relay: the stream begins again, so what was collected is void. */
  readonly isRestart?: boolean
}

/** Whoever reads a connection. Both are asked afresh each time, so callbacks never go stale. */
export interface Reader {
  options(): AnyStreamOptions
  state(): StreamState
}

/** One stream from its first request to its end, across any number of connections. */
export class Connection {
  readonly #client: ClientConfig
  readonly #first: PreparedStream
  readonly #reader: Reader
  readonly #position: Position
  #request: PreparedStream
  #attempt: Attempt
  /** Reads the latest response that was a stream. */
  #body: FrameReader | undefined
  /** Connections that have ended since the last event. */
  #failures = 0
  #ending: RequestError | undefined

  constructor(
    client: ClientConfig,
    request: PreparedStream,
    reader: Reader,
    position: Position = { lastEventId: undefined, retry: undefined },
  ) {
    this.#position = position
    this.#client = client
    this.#first = this.#request = request
    this.#reader = reader
    this.#attempt = new Attempt(request.label, 1)
  }

  /** Never throws. It reads only as fast as it is iterated, and closes when that stops. */
  async *updates(signals: readonly (AbortSignal | null | undefined)[]): AsyncGenerator<Update> {
    const { label, options } = this.#first
    const stopWatching = watchLimits(label, options.deadline, signals, (error) => this.#end(error))
    try {
      for (;;) {
        let last = await this.#connect()
        for (; last.status === 'open'; last = await this.#read()) yield last
        this.#attempt.abort(abortedError(label))
        const wait = this.#planReconnect(last)
        if (!wait) return yield last
        this.#attempt = new Attempt(this.#request.label, this.#attempt.number + 1)
        if (this.#ending) throw this.#ending
        yield { ...this.#update('reconnecting'), error: last.error, delay: wait.delay }
        await this.#attempt.backOff(wait.delay, wait.isServers)
      }
    } catch (thrown) {
      yield this.#failed(thrown)
    } finally {
      stopWatching()
      this.#attempt.abort(abortedError(label))
    }
  }

  async #connect(): Promise<Update> {
    const options = this.#reader.options()
    const [request, attempt, position] = [this.#request, this.#attempt, this.#position]
    try {
      if ('fetcher' in request) {
        this.#body = await readSource(request, attempt, options, position)
        return this.#update('open')
      }
      const transport = transportOf(this.#client)
      const opened = await open(transport, request, attempt, options, position.lastEventId)
      const { response } = opened
      if (response.status === 204) return this.#update('done')
      this.#body = await readFrames(transport, request.label, opened, options, position)
      const { status, headers } = response
      return { ...this.#update('open'), response: { status, headers: [...headers] } }
    } catch (thrown) {
      return this.#failed(thrown)
    }
  }

  async #read(): Promise<Update> {
    try {
      const next = await this.#body!.next()
      if (typeof next === 'string') return { ...this.#update('done'), ending: next }
      if (next.length) this.#failures = 0
      return this.#update('open', next)
    } catch (thrown) {
      return this.#failed(thrown)
    }
  }

  /** Decides whether to go on after `last`, and with which request. */
  #planReconnect({ error, ending }: Update): { delay: number; isServers: boolean } | undefined {
    const options = this.#reader.options()
    const format = this.#body?.format
    const policy = reconnectPolicy(this.#first, options, format)
    if (!policy || this.#ending || ++this.#failures > (policy.limit ?? Infinity)) return undefined
    // A body may end because a proxy closed it, but an iterator ends only on purpose.
    const isComplete = !error && (!ending || format === 'json' || format === 'value')
    if (isComplete || error?.kind === 'usage' || controlFlowOf(error)) return undefined
    const first = this.#first
    const isPassing = 'fetcher' in first ? isTransientForFetcher : isTransient
    // An open circuit will close, and a live stream must be there when it does.
    const mayPass = error && (error.kind === 'circuit-open' || isPassing(error, policy.statuses))
    if (error && !(policy.when?.(error, this.#failures) ?? mayPass)) return undefined

    if (policy.request && !('fetcher' in first)) {
      // If the server refused the first request, there is nothing to resume.
      const hasBegun = format || error?.kind !== 'http' || this.#request !== first
      if (!hasBegun && first.method !== 'GET') return undefined
      if (hasBegun) {
        const next = resumeRequest(this.#client, policy, this.#reader)
        if (!next) return undefined
        this.#request = next
      }
    }
    const asked = error && retryAfter(error)
    const delay = Math.max(asked ?? 0, reconnectDelay(policy, this.#failures, this.#position.retry))
    const told = error && policy.onRetry?.(error, this.#failures, delay)
    ifRejected(told, (thrown) => this.#end(toRequestError(thrown, this.#request.label)))
    return { delay, isServers: asked !== undefined }
  }

  #end(error: RequestError): void {
    this.#attempt.abort((this.#ending ??= error))
  }

  #failed(thrown: unknown): Update {
    const error = this.#ending ?? toRequestError(thrown, this.#request.label)
    error.attempts = this.#attempt.number
    return { ...this.#update('error'), error }
  }

  #update(status: Update['status'], frames: readonly Frame[] = []): Update {
    const lastEventId = this.#position.lastEventId ?? ''
    return { status, frames, lastEventId, attempts: this.#attempt.number }
  }
}

/** The request that `reconnect.request` asks for, unless it gives up. */
export function resumeRequest(
  client: ClientConfig,
  policy: ReconnectOptions,
  reader: Reader,
): PreparedRequest | undefined {
  const next = policy.request?.({ ...reader.state(), status: 'reconnecting' })
  if (!next) return undefined
  assertOption(!(next instanceof Promise), 'reconnect.request', 'synchronous')
  return withUsageErrors(expandUrl(next), (own) =>
    transportOf(client).prepareRequest(
      client.defaults,
      override(client, withoutTarget(reader.options()), own) as StreamOptions,
    ),
  )
}
