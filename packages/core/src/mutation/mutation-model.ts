import { detail } from '../checks/assert-option.ts'
import type { ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { canonical } from '../data/canonical.ts'
import { controlFlowOf } from '../errors/control-flow.ts'
import { RequestError, toRequestError } from '../errors/request-error.ts'
import type { Draft, Model, Publisher } from '../handle/model.ts'
import { reuseIfSame } from '../handle/reuse-if-same.ts'
import type { Optional } from '../options/request-options.ts'
import type { MutationCallbacks, MutationState } from './options.ts'
import { listWrite, pendingWritesOf } from './pending-writes.ts'
import { checkMutation, type AnyMutation } from './prepare-write.ts'
import { Write, type WriteOutcome } from './write.ts'

type AnyMutationState = MutationState<unknown, unknown>
type Callbacks = Optional<MutationCallbacks<unknown, unknown>>

function toState(
  status: AnyMutationState['status'],
  {
    input,
    data,
    error = null,
    isQueued = false,
  }: Partial<Record<keyof AnyMutationState, unknown>> = {},
): AnyMutationState {
  const isPending = status === 'pending'
  const isSuccess = status === 'success'
  const isError = status === 'error'
  return { status, data, error, input, isPending, isSuccess, isError, isQueued } as AnyMutationState
}

const IDLE = /* @__PURE__ */ toState('idle')

/** Starts writes, runs their callbacks, and shows the state of the latest. */
export class MutationModel implements Model<AnyMutationState, AnyMutation | null> {
  readonly #clientState: ClientState
  readonly #publisher: Publisher
  #options: AnyMutation | null | undefined
  /** Shown in place of the idle state while the options are bad. */
  #badOptionsState: AnyMutationState | undefined
  #latest: Write | undefined
  /** The state of the latest write. It is shown only during that write's epoch. */
  #state = IDLE
  #stopListening: (() => void) | undefined
  /** The writes for which the callbacks that were passed to `mutate` are still to run. */
  #awaitingCallbacks = new Set<Write>()
  /**
   * Those writes, for one microtask after the last listener leaves: StrictMode listens again at
   * once.
   */
  #justAbandoned: Set<Write> | undefined

  constructor(clientState: ClientState, publisher: Publisher) {
    this.#clientState = clientState
    this.#publisher = publisher
  }

  read(badOptionsState = this.#badOptionsState ?? null): AnyMutationState {
    const state = this.#latest?.epoch === this.#clientState.epoch ? this.#state : IDLE
    return (state === IDLE && badOptionsState) || state
  }

  draft(options: AnyMutation | null): Draft<AnyMutationState> {
    const badOptionsState = this.#check(options)
    return {
      read: () => this.read(badOptionsState ?? null),
      commit: () => {
        this.#options = options
        this.#badOptionsState = badOptionsState
        this.#publisher.publish()
      },
    }
  }

  /** Listeners only decide whether a call's callbacks run. A write itself needs none. */
  start(): void {
    for (const write of this.#justAbandoned ?? []) this.#awaitingCallbacks.add(write)
    this.#stopListening = this.#clientState.epoch.onEnd(() => this.#publisher.publish())
  }

  stop(): void {
    this.#stopListening?.()
    if (!this.#awaitingCallbacks.size) return
    this.#justAbandoned = this.#awaitingCallbacks
    this.#awaitingCallbacks = new Set()
    queueMicrotask(() => (this.#justAbandoned = undefined))
  }

  reset(): void {
    this.#latest = undefined
    this.#show(undefined, IDLE)
  }

  /**
   * `second` is the call's callbacks if it is an object. It is an index when `forEach` calls
   * `mutate`.
   */
  async mutate(input: unknown, second?: unknown): Promise<WriteOutcome> {
    const callbacks: Callbacks | null = typeof second === 'object' ? second : null
    const options = this.#options
    if (!isEnabled(options)) {
      const error = new RequestError(
        'usage',
        `the mutation is disabled${detail(', so nothing was sent')}`,
      )
      this.#clientState.events.fail(UNIDENTIFIED, error)
      return { data: undefined, error }
    }
    const pending = pendingWritesOf(this.#clientState.epoch)
    const showPending = (isQueued: boolean) => {
      const { key } = options
      const { id } = write
      const keyText = key ? canonical(key, 'key') : ''
      listWrite(pending, id, { write: { id, key, input, isQueued }, keyText })
      this.#show(write, toState('pending', { input, isQueued }))
    }
    if (this.#latest?.epoch !== this.#clientState.epoch) this.#state = IDLE
    const write: Write = (this.#latest = new Write(this.#clientState, showPending))
    this.#awaitingCallbacks.add(write)
    const outcome = await write.run(options, input, callbacks ?? {})
    await this.#runCallbacks(write, this.#options ?? options, outcome, input)
    if (this.#awaitingCallbacks.delete(write) && callbacks)
      await this.#runCallbacks(write, callbacks, outcome, input)
    listWrite(pending, write.id)
    const wasEndedByEpoch = write.epoch.isOver && outcome.error?.kind === 'aborted'
    const status = outcome.error ? 'error' : 'success'
    this.#show(write, wasEndedByEpoch ? IDLE : toState(status, { ...outcome, input }))
    return outcome
  }

  /** A callback that throws is logged. It cannot change the outcome, since the server has acted. */
  async #runCallbacks(
    write: Write,
    given: Callbacks,
    { data, error }: WriteOutcome,
    input: unknown,
  ) {
    const steps = [
      () =>
        error
          ? controlFlowOf(error) || given.onError?.(error, input)
          : given.onSuccess?.(data, input),
      () => given.onSettled?.(data, error, input),
    ]
    for (const step of steps) {
      // A callback could show the last user's data to the next, or put it in their cache.
      if (write.epoch.isOver) return
      try {
        const result = step()
        // A success callback that itself changes the user is a login, so the write moves to the new
        // epoch.
        if (!error) write.epoch = this.#clientState.epoch
        await result
      } catch (thrown) {
        console.error(thrown)
      }
    }
  }

  #show(write: Write | undefined, state: AnyMutationState): void {
    if (write !== this.#latest) return
    this.#state = state === IDLE ? state : reuseIfSame(this.#state, state)
    this.#publisher.publish()
  }

  /** The error state for bad options. The same error gives the same object on every render. */
  #check(options: AnyMutation | null): AnyMutationState | undefined {
    try {
      if (isEnabled(options)) checkMutation(options)
      return undefined
    } catch (thrown) {
      const error = toRequestError(thrown)
      const isSameError = error.message === this.#badOptionsState?.error?.message
      return isSameError ? this.#badOptionsState : toState('error', { error })
    }
  }
}

function isEnabled(options: AnyMutation | null | undefined): options is AnyMutation {
  return !!options && (options.enabled === undefined || options.enabled)
}
