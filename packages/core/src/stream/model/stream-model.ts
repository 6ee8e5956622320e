import { shareStructure } from '../../client/cache/structural-sharing.ts'
import type { Cancellable, ClientState } from '../../client/client-state.ts'
import { UNIDENTIFIED } from '../../client/events.ts'
import type { EpochEnd } from '../../epoch/epoch.ts'
import { toRequestError, type RequestError } from '../../errors/request-error.ts'
import type { Draft, Model, Publisher } from '../../handle/model.ts'
import { reuseIfSame } from '../../handle/reuse-if-same.ts'
import type { Identity } from '../../options/identity.ts'
import { expandUrl } from '../../options/request-options.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { startAbortTimer } from '../../platform/timer.ts'
import type { AnyStreamOptions, StreamState } from '../options.ts'
import { applyOverrides } from '../resolve/apply-overrides.ts'
import type { ResolvedStream } from '../resolve/resolve-stream.ts'
import { NO_STREAM, resolveToStart, toStreamPlan, type StreamPlan } from './plan.ts'
import { toStreamState } from './state.ts'
import { StreamReader } from './stream-reader.ts'

/** The logic of a stream handle: when to start and stop a `StreamReader`, and which state to show. */
export class StreamModel implements Model<StreamState, unknown>, Cancellable {
  readonly #clientState: ClientState
  readonly #publisher: Publisher
  #plan = NO_STREAM
  /** The intent that was last acted on. Clearing it makes the next listener act on the plan again. */
  #intent: StreamPlan['intent'] | undefined
  #reader: StreamReader | undefined
  #overrides: AnyStreamOptions = {}
  /** The `usage` error that kept the options, or `start()`, from starting a stream. */
  #usageError: RequestError | undefined
  #state: StreamState | undefined
  #hasListener = false
  /** The user called `stop()`, which a reset does not undo. */
  #isStoppedByUser = false
  #cancelDelayedStop: (() => void) | undefined
  #stopListening: (() => void) | undefined

  constructor(clientState: ClientState, publisher: Publisher) {
    this.#clientState = clientState
    this.#publisher = publisher
  }

  get identity(): Identity | undefined {
    return this.#reader?.resolved.identity
  }

  read(): StreamState {
    return (this.#state = this.#stateFor(this.#plan, this.#state, false))
  }

  draft(options: unknown): Draft<StreamState> {
    const plan = toStreamPlan(this.#clientState, options, this.#plan)
    let state: StreamState | undefined
    return {
      read: () => {
        if (this.#plan === plan && this.#hasListener) return this.read()
        return (state = this.#stateFor(plan, state ?? this.#state, true))
      },
      commit: () => {
        if (this.#plan === plan) return
        this.#plan = plan
        this.#state = state ?? this.#state
        if (this.#hasListener || this.#reader?.published.isActive) this.#applyPlan()
      },
    }
  }

  start(): void {
    this.#hasListener = true
    this.#cancelDelayedStop?.()
    if (this.#reader && !this.#currentReader()) this.#reader = this.#intent = undefined
    this.#applyPlan()
  }

  /**
   * The stream stops only after this task, because StrictMode and route changes listen again at
   * once.
   */
  stop(): void {
    this.#hasListener = false
    // As with a query, the next listener retries a stream that failed.
    if (this.#reader?.published.error && this.#plan.resolved) this.#intent = undefined
    if (!this.#reader?.published.isActive) return this.#changed()
    this.#cancelDelayedStop = startAbortTimer(0, () => {
      // A stream that stops only for lack of listeners starts again with the next one.
      if (this.#reader?.published.isActive && this.#plan.resolved) this.#intent = undefined
      this.#reader?.end('stopped')
    })
  }

  startStream(overrides?: string | AnyStreamOptions): Promise<StreamState> {
    this.#cancelDelayedStop?.()
    this.#intent = this.#plan.intent
    let given = expandUrl(overrides ?? {})
    // `onClick={start}` passes an event, whose fields are no options.
    if ('preventDefault' in Object(given)) given = {}
    let resolved: ResolvedStream
    try {
      const { options = {} } = this.#plan
      const merged = withUsageErrors(given, () => applyOverrides(this.#clientState, options, given))
      resolved = resolveToStart(this.#clientState, merged)
      // Joining the connection of the handle's key would leave this function uncalled.
      if (given.fetcher && !given.key) resolved = { ...resolved, isShared: false }
    } catch (thrown) {
      this.#usageError = toRequestError(thrown)
      this.#reader?.end('stopped')
      this.#clientState.events.fail(UNIDENTIFIED, this.#usageError)
      this.#changed()
      return Promise.resolve(this.read())
    }
    return this.#replaceReader(resolved, given)!.ended
  }

  stopStream(): void {
    if (this.#reader?.published.isActive) this.#isStoppedByUser = true
    this.#reader?.end('stopped')
  }

  cancel(): void {
    this.#reader?.end('stopped')
  }

  readonly #onEpochEnd = ({ cause }: EpochEnd): void => {
    if (cause === 'dispose') {
      this.#cancelDelayedStop?.()
      return this.cancel()
    }
    // Another listener to the epoch's end has already restarted this stream.
    if (this.#currentReader()) return
    this.#intent = this.#hasListener ? this.#plan.intent : undefined
    const restarts =
      !this.#clientState.epoch.isPaused && this.#hasListener && !this.#isStoppedByUser
    this.#replaceReader(restarts ? this.#plan.resolved : undefined)
  }

  /** Acts on the plan. A plan with an unchanged intent only brings newer callbacks. */
  #applyPlan(): void {
    const { intent, resolved, error } = this.#plan
    if (intent === this.#intent) {
      this.#passOptions()
      return this.#changed()
    }
    this.#intent = intent
    this.#usageError = error
    this.#isStoppedByUser = false
    if (keepsData(this.#plan)) this.#reader?.end('idle')
    else if (this.#keepsRunning(this.#plan)) this.#passOptions()
    else this.#replaceReader(this.#hasListener ? resolved : undefined)
    if (resolved && !this.#hasListener) this.#intent = undefined
    if (error) this.#clientState.events.fail(UNIDENTIFIED, error)
    this.#changed()
  }

  #passOptions(): void {
    const { options } = this.#plan
    try {
      if (options)
        this.#reader?.setOptions(applyOverrides(this.#clientState, options, this.#overrides))
    } catch {
      // Only bad `headers` or `query` throw here. They matter to the next request, which reports
      // them.
    }
  }

  /** Whether a new plan lets the stream run on: enabling a manual stream does not stop it. */
  #keepsRunning({ intent }: StreamPlan): boolean {
    return intent === 'manual' && !this.#reader?.resolved.isShared
  }

  #replaceReader(
    resolved: ResolvedStream | undefined,
    overrides: AnyStreamOptions = {},
  ): StreamReader | undefined {
    const old = this.#reader
    const reader = resolved && new StreamReader(this.#clientState, resolved, () => this.#changed())
    this.#reader = reader
    this.#overrides = overrides
    this.#usageError = reader ? undefined : this.#plan.error
    if (reader) this.#isStoppedByUser = false
    // This comes first, because a listener that hears of the new stream may end the epoch.
    this.#register()
    old?.end('stopped')
    reader?.begin()
    this.#changed()
    return reader
  }

  /**
   * The state to show for a plan. With `looksAhead`, it is the state once the plan has been acted
   * on.
   */
  #stateFor(plan: StreamPlan, last: StreamState | undefined, looksAhead: boolean): StreamState {
    const isNew = plan.intent !== this.#intent
    const reader = this.#currentReader()
    // A handle with no listener shows its stopped stream until the options name another.
    const isReplaced = looksAhead || plan.resolved?.identity.signature !== this.identity?.signature
    const keepsRunning = !isNew || this.#keepsRunning(plan)
    const shown = keepsRunning || !isReplaced || keepsData(plan) ? reader?.published : undefined
    const error = (isNew ? plan.error : this.#usageError) ?? shown?.error

    let status = shown?.status ?? 'idle'
    if (error) status = 'error'
    else if (isNew && looksAhead && plan.resolved) status = 'connecting'
    else if (!keepsRunning && shown?.isActive) status = 'idle'

    // An inline collector makes a new empty value on every render, so the last one is reused.
    const hasData = shown && shown.data !== reader?.emptyData
    const data = hasData
      ? shown.data
      : shareStructure(last?.data, shown ? shown.data : plan.emptyData)
    const isSameError = error?.kind === 'usage' && error.message === last?.error?.message
    const state = toStreamState(
      status,
      data,
      isSameError ? last?.error : error,
      shown?.lastEventId,
      shown?.skipped,
    )
    return reuseIfSame(last, state)
  }

  /** The reader, unless it is the last user's: a handle with no listener is not told of a reset. */
  #currentReader(): StreamReader | undefined {
    return this.#reader?.epoch === this.#clientState.epoch ? this.#reader : undefined
  }

  #changed(): void {
    this.#register()
    this.#publisher.publish()
  }

  /**
   * Lets `client.cancel` and the epoch's end reach this handle while it has a listener or is
   * running.
   */
  #register(): void {
    const { cancellables, epoch } = this.#clientState
    if (this.#hasListener || this.#reader?.published.isActive) {
      cancellables.add(this)
      this.#stopListening ??= epoch.onEnd(this.#onEpochEnd)
    } else {
      cancellables.delete(this)
      this.#stopListening?.()
      this.#stopListening = undefined
    }
  }
}

/** Disabling a stream, or giving it bad options, stops it but leaves its data on the screen. */
function keepsData({ intent, error }: StreamPlan): boolean {
  return intent === 'disabled' || !!error
}
