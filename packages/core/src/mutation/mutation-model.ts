import { detail } from '../checks/assert-option.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Draft, Model } from '../handle/model.ts'
import { reuseIfSame } from '../handle/reuse-if-same.ts'
import { canonical } from '../data/canonical.ts'
import { controlFlowOf } from '../errors/control-flow.ts'
import type { Optional } from '../options/request-options.ts'
import { RequestError, toRequestError } from '../errors/request-error.ts'
import type { MutationCallbacks, MutationState } from './options.ts'
import { listWrite, pendingWritesOf } from './pending-writes.ts'
import { checkMutation, type AnyMutation } from './prepare-write.ts'
import { Write, type Outcome } from './write.ts'

type State = MutationState<unknown, unknown>
type Callbacks = Optional<MutationCallbacks<unknown, unknown>>

function toState(
  status: State['status'],
  { input, data, error = null, isQueued = false }: Partial<Record<keyof State, unknown>> = {},
): State {
  const isPending = status === 'pending'
  const isSuccess = status === 'success'
  const isError = status === 'error'
  return { status, data, error, input, isPending, isSuccess, isError, isQueued } as State
}

const IDLE = /* @__PURE__ */ toState('idle')

/** Starts writes, runs their callbacks, and shows the state of the latest. */
export class MutationModel implements Model<State, AnyMutation | null> {
  readonly #clientState: ClientState
  readonly #publish: () => void
  #options: AnyMutation | null | undefined
  /** Shown in place of the idle state while the options are bad. */
  #refusal: State | undefined
  #latest: Write | undefined
  /** That of `#latest`, which is shown only in that write's own epoch. */
  #state = IDLE
  #stopListening: (() => void) | undefined
  /** The writes whose own callbacks are still wanted. */
  #attended = new Set<Write>()
  /** Those of the last listener, for the moment in which it may come back, as in StrictMode. */
  #left: Set<Write> | undefined

  constructor(clientState: ClientState, publish: () => void) {
    this.#clientState = clientState
    this.#publish = publish
  }

  read(refusal = this.#refusal ?? null): State {
    const state = this.#latest?.epoch === this.#clientState.epoch ? this.#state : IDLE
    return (state === IDLE && refusal) || state
  }

  draft(options: AnyMutation | null): Draft<State> {
    const refusal = this.#check(options)
    return {
      read: () => this.read(refusal ?? null),
      commit: () => {
        this.#options = options
        this.#refusal = refusal
        this.#publish()
      },
    }
  }

  /** A write needs no listener, and outlives the last one. */
  start(): void {
    for (const write of this.#left ?? []) this.#attended.add(write)
    this.#stopListening = this.#clientState.epoch.onEnd(() => this.#publish())
  }

  stop(): void {
    this.#stopListening?.()
    if (!this.#attended.size) return
    this.#left = this.#attended
    this.#attended = new Set()
    queueMicrotask(() => (this.#left = undefined))
  }

  reset(): void {
    this.#latest = undefined
    this.#show(undefined, IDLE)
  }

  /** `second` may be anything, as when `mutate` is given to `forEach`. */
  async mutate(input: unknown, second?: unknown): Promise<Outcome> {
    const own: Callbacks | null = typeof second === 'object' ? second : null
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
    this.#attended.add(write)
    const outcome = await write.run(options, input, own ?? {})
    await this.#runCallbacks(write, this.#options ?? options, outcome, input)
    if (this.#attended.delete(write) && own) await this.#runCallbacks(write, own, outcome, input)
    listWrite(pending, write.id)
    const isCutOff = write.epoch.isOver && outcome.error?.kind === 'aborted'
    const status = outcome.error ? 'error' : 'success'
    this.#show(write, isCutOff ? IDLE : toState(status, { ...outcome, input }))
    return outcome
  }

  /** What the server did stands, so a callback that throws is logged and changes no outcome. */
  async #runCallbacks(write: Write, given: Callbacks, { data, error }: Outcome, input: unknown) {
    const callbacks = [
      () =>
        error
          ? controlFlowOf(error) || given.onError?.(error, input)
          : given.onSuccess?.(data, input),
      () => given.onSettled?.(data, error, input),
    ]
    for (const callback of callbacks) {
      // It could show the last user's data to the next, or put it in their cache.
      if (write.epoch.isOver) return
      try {
        const result = callback()
        // A success that itself changes the user is a login, and so belongs to the new one.
        if (!error) write.epoch = this.#clientState.epoch
        await result
      } catch (thrown) {
        console.error(thrown)
      }
    }
  }

  #show(write: Write | undefined, state: State): void {
    if (write !== this.#latest) return
    this.#state = state === IDLE ? state : reuseIfSame(this.#state, state)
    this.#publish()
  }

  #check(options: AnyMutation | null): State | undefined {
    try {
      if (isEnabled(options)) checkMutation(options)
      return undefined
    } catch (thrown) {
      const error = toRequestError(thrown)
      const isKnown = error.message === this.#refusal?.error?.message
      return isKnown ? this.#refusal : toState('error', { error })
    }
  }
}

function isEnabled(options: AnyMutation | null | undefined): options is AnyMutation {
  return !!options && (options.enabled === undefined || options.enabled)
}
