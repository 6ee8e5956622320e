import { UNIDENTIFIED } from '../client/events.ts'
import { shareStructure } from '../client/cache/structural-sharing.ts'
import type { Cancellable, ClientState } from '../client/client-state.ts'
import type { Draft, Model } from '../handle/model.ts'
import { reuseIfSame } from '../handle/reuse-if-same.ts'
import type { EpochEnd } from '../epoch/epoch.ts'
import { startAbortTimer } from '../platform/timer.ts'
import { withUsageErrors } from '../options/with-usage-errors.ts'
import { expandUrl } from '../options/request-options.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import type { AnyStreamOptions, StreamState } from './options.ts'
import { override } from './override.ts'
import { NO_STREAM, toStreamPlan, toTarget, type StreamPlan, type Target } from './plan.ts'
import { Run } from './run.ts'
import { toStreamState } from './state.ts'

/** Decides when a stream handle starts and stops a run. */
export class StreamModel implements Model<StreamState, unknown>, Cancellable {
  readonly #clientState: ClientState
  readonly #publish: () => void
  #plan = NO_STREAM
  /** The course that has been acted on. */
  #course: string | undefined
  #run: Run | undefined
  #overrides: AnyStreamOptions = {}
  /** Why the options, or `start()`, could not make a run. */
  #refusal: RequestError | undefined
  #state: StreamState | undefined
  #isListened = false
  /** The user called `stop()`, which a reset does not undo. */
  #isHeld = false
  #cancelLeaving: (() => void) | undefined
  #stopListening: (() => void) | undefined

  constructor(clientState: ClientState, publish: () => void) {
    this.#clientState = clientState
    this.#publish = publish
  }

  get identity(): Identity | undefined {
    return this.#run?.target.identity
  }

  read(): StreamState {
    return (this.#state = this.#stateFor(this.#plan, this.#state, false))
  }

  draft(options: unknown): Draft<StreamState> {
    const plan = toStreamPlan(this.#clientState, options, this.#plan)
    let state: StreamState | undefined
    return {
      read: () => {
        if (this.#plan === plan && this.#isListened) return this.read()
        return (state = this.#stateFor(plan, state ?? this.#state, true))
      },
      commit: () => {
        if (this.#plan === plan) return
        this.#plan = plan
        this.#state = state ?? this.#state
        if (this.#isListened || this.#run?.published.isActive) this.#follow()
      },
    }
  }

  start(): void {
    this.#isListened = true
    this.#cancelLeaving?.()
    if (this.#run && !this.#currentRun()) this.#run = this.#course = undefined
    this.#follow()
  }

  /** Waits out the task first, because StrictMode and route changes come right back. */
  stop(): void {
    this.#isListened = false
    // As with a query, the next listener tries again what failed.
    if (this.#run?.published.error && this.#plan.target) this.#course = undefined
    if (!this.#run?.published.isActive) return this.#changed()
    this.#cancelLeaving = startAbortTimer(0, () => {
      // A stream that was only cut off by this starts again with the next listener.
      if (this.#run?.published.isActive && this.#plan.target) this.#course = undefined
      this.#run?.end('stopped')
    })
  }

  startRun(overrides?: string | AnyStreamOptions): Promise<StreamState> {
    this.#cancelLeaving?.()
    this.#course = this.#plan.course
    let own = expandUrl(overrides ?? {})
    // `onClick={start}` passes an event, whose fields are no options.
    if ('preventDefault' in Object(own)) own = {}
    let target: Target
    try {
      const { options = {} } = this.#plan
      const merged = withUsageErrors(own, () => override(this.#clientState, options, own))
      target = toTarget(this.#clientState, merged)
      // Joining the connection of the handle's key would leave this function uncalled.
      if (own.fetcher && !own.key) target = { ...target, isShared: false }
    } catch (thrown) {
      this.#refusal = toRequestError(thrown)
      this.#run?.end('stopped')
      this.#clientState.events.fail(UNIDENTIFIED, this.#refusal)
      this.#changed()
      return Promise.resolve(this.read())
    }
    return this.#replaceRun(target, own)!.ended
  }

  endRun(): void {
    if (this.#run?.published.isActive) this.#isHeld = true
    this.#run?.end('stopped')
  }

  cancel(): void {
    this.#run?.end('stopped')
  }

  readonly #onEpochEnd = ({ cause }: EpochEnd): void => {
    if (cause === 'dispose') {
      this.#cancelLeaving?.()
      return this.cancel()
    }
    // Another listener has started it for the new epoch already.
    if (this.#currentRun()) return
    this.#course = this.#isListened ? this.#plan.course : undefined
    const restarts = !this.#clientState.epoch.isPaused && this.#isListened && !this.#isHeld
    this.#replaceRun(restarts ? this.#plan.target : undefined)
  }

  /** Acts on the plan. A new render with the same course only brings newer callbacks. */
  #follow(): void {
    const { course, target, error } = this.#plan
    if (course === this.#course) {
      this.#passOptions()
      return this.#changed()
    }
    this.#course = course
    this.#refusal = error
    this.#isHeld = false
    if (keepsData(this.#plan)) this.#run?.end('idle')
    else if (this.#goesOn(this.#plan)) this.#passOptions()
    else this.#replaceRun(this.#isListened ? target : undefined)
    if (target && !this.#isListened) this.#course = undefined
    if (error) this.#clientState.events.fail(UNIDENTIFIED, error)
    this.#changed()
  }

  #passOptions(): void {
    const { options } = this.#plan
    try {
      if (options) this.#run?.setOptions(override(this.#clientState, options, this.#overrides))
    } catch {
      // Only the next request's headers or query can be at fault, and `start()` will say so.
    }
  }

  /** Enabling a stream that only `start()` sends leaves what was sent alone. */
  #goesOn({ course }: StreamPlan): boolean {
    return course === 'manual' && !this.#run?.target.isShared
  }

  #replaceRun(target: Target | undefined, overrides: AnyStreamOptions = {}): Run | undefined {
    const old = this.#run
    const run = target && new Run(this.#clientState, target, () => this.#changed())
    this.#run = run
    this.#overrides = overrides
    this.#refusal = run ? undefined : this.#plan.error
    if (run) this.#isHeld = false
    // First, since a listener that hears of this run may log out.
    this.#register()
    old?.end('stopped')
    run?.begin()
    this.#changed()
    return run
  }

  /** `looksAhead` gives the state as it will be once the plan has been acted on. */
  #stateFor(plan: StreamPlan, last: StreamState | undefined, looksAhead: boolean): StreamState {
    const isNew = plan.course !== this.#course
    const run = this.#currentRun()
    // With no listener, a run that was cut off is shown until its options name another.
    const isLeft = looksAhead || plan.target?.identity.signature !== this.identity?.signature
    const goesOn = !isNew || this.#goesOn(plan)
    const shown = goesOn || !isLeft || keepsData(plan) ? run?.published : undefined
    const error = (isNew ? plan.error : this.#refusal) ?? shown?.error

    let status = shown?.status ?? 'idle'
    if (error) status = 'error'
    else if (isNew && looksAhead && plan.target) status = 'connecting'
    else if (!goesOn && shown?.isActive) status = 'idle'

    // An inline collector's empty value is a new object on every render.
    const hasData = shown && shown.data !== run?.empty
    const data = hasData ? shown.data : shareStructure(last?.data, shown ? shown.data : plan.empty)
    const isKnown = error?.kind === 'usage' && error.message === last?.error?.message
    const state = toStreamState(
      status,
      data,
      isKnown ? last?.error : error,
      shown?.lastEventId,
      shown?.skipped,
    )
    return reuseIfSame(last, state)
  }

  /** A handle that was at rest during a reset still holds the last user's run. */
  #currentRun(): Run | undefined {
    return this.#run?.epoch === this.#clientState.epoch ? this.#run : undefined
  }

  #changed(): void {
    this.#register()
    this.#publish()
  }

  /** While it is listened to or running, `cancel` and the end of the epoch must reach it. */
  #register(): void {
    const { cancellables, epoch } = this.#clientState
    if (this.#isListened || this.#run?.published.isActive) {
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
function keepsData({ course, error }: StreamPlan): boolean {
  return course === 'disabled' || !!error
}
