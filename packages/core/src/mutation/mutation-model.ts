import { detail } from '../checks/assert-option.ts'
import type { ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { canonical } from '../data/canonical.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { controlFlowOf } from '../errors/control-flow.ts'
import { RequestError, toRequestError } from '../errors/request-error.ts'
import type { Model, Publisher } from '../handle/model.ts'
import { reuseIfSame } from '../data/reuse-if-same.ts'
import type { Optional } from '../options/request-options.ts'
import type { MutationCallbacks, MutationState } from './options.ts'
import { listWrite } from './pending-writes.ts'
import { checkMutation, type AnyMutation } from './prepare-write.ts'
import { runWrite, type WriteOutcome } from './write.ts'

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

/** One call of `mutate`. */
interface Call {
  /** The epoch in which it began or, for a login, the one that its success callback began. */
  epoch: Epoch
}

/** Starts writes, runs their callbacks, and shows the state of the latest. */
export interface MutationModel extends Model<AnyMutationState, AnyMutation | null> {
  /** `second` is the call's callbacks if it is an object. It is an index when `forEach` calls this. */
  mutate(input: unknown, second?: unknown): Promise<WriteOutcome>
  reset(): void
}

export function createMutationModel(clientState: ClientState, publisher: Publisher): MutationModel {
  let options: AnyMutation | null | undefined
  /** Shown in place of the idle state while the options are bad. */
  let badOptionsState: AnyMutationState | undefined
  let latest: Call | undefined
  /** The state of the latest write. It is shown only during that write's epoch. */
  let state = IDLE
  let stopListening: (() => void) | undefined
  /** The calls whose own callbacks are still to run. */
  let awaitingCallbacks = new Set<Call>()
  /** Those calls, for one microtask after the last listener leaves: StrictMode listens again at once. */
  let justAbandoned: Set<Call> | undefined

  function stateOr(idleState = IDLE): AnyMutationState {
    return latest?.epoch === clientState.epoch && state !== IDLE ? state : idleState
  }

  function show(call: Call, next: AnyMutationState): void {
    if (call !== latest) return
    state = next === IDLE ? next : reuseIfSame(state, next)
    publisher.publish()
  }

  /** The error state for bad options. The same error gives the same object on every render. */
  function check(next: AnyMutation | null): AnyMutationState | undefined {
    try {
      if (isEnabled(next)) checkMutation(next)
      return undefined
    } catch (thrown) {
      const error = toRequestError(thrown)
      const isSameError = error.message === badOptionsState?.error?.message
      return isSameError ? badOptionsState : toState('error', { error })
    }
  }

  async function mutate(input: unknown, second?: unknown): Promise<WriteOutcome> {
    const callbacks: Callbacks | null = typeof second === 'object' ? second : null
    const own = options
    if (!isEnabled(own)) {
      const error = new RequestError(
        'usage',
        `the mutation is disabled${detail(', so nothing was sent')}`,
      )
      clientState.events.fail(UNIDENTIFIED, error)
      return { data: undefined, error }
    }
    const { epoch } = clientState
    const id = ++clientState.tick
    state = stateOr()
    const call = (latest = { epoch })
    awaitingCallbacks.add(call)
    const outcome = await runWrite(clientState, id, own, input, callbacks ?? {}, (isQueued) => {
      const { key } = own
      const keyText = key ? canonical(key, 'key') : ''
      listWrite(epoch, id, { write: { id, key, input, isQueued }, keyText })
      show(call, toState('pending', { input, isQueued }))
    })
    const { data, error } = outcome

    /** A callback that throws is logged. It cannot change the outcome, since the server has acted. */
    async function runCallbacks(given: Callbacks): Promise<void> {
      const steps = [
        () =>
          error
            ? controlFlowOf(error) || given.onError?.(error, input)
            : given.onSuccess?.(data, input),
        () => given.onSettled?.(data, error, input),
      ]
      for (const step of steps) {
        // A callback could show the last user's data to the next, or put it in their cache.
        if (call.epoch.isOver) return
        try {
          const result = step()
          // A success callback that itself changes the user is a login, so the call moves to the
          // new epoch.
          if (!error) call.epoch = clientState.epoch
          await result
        } catch (thrown) {
          console.error(thrown)
        }
      }
    }

    await runCallbacks(options ?? own)
    if (awaitingCallbacks.delete(call) && callbacks) await runCallbacks(callbacks)
    listWrite(epoch, id)
    const wasEndedByEpoch = call.epoch.isOver && error?.kind === 'aborted'
    show(
      call,
      wasEndedByEpoch ? IDLE : toState(error ? 'error' : 'success', { input, data, error }),
    )
    return outcome
  }

  return {
    mutate,
    reset() {
      latest = undefined
      state = IDLE
      publisher.publish()
    },
    read: () => stateOr(badOptionsState),
    draft(next) {
      const checked = check(next)
      return {
        read: () => stateOr(checked),
        commit() {
          options = next
          badOptionsState = checked
          publisher.publish()
        },
      }
    },
    // Listeners only decide whether a call's callbacks run. A write itself needs none.
    start() {
      for (const call of justAbandoned ?? []) awaitingCallbacks.add(call)
      stopListening = clientState.epoch.onEnd(() => publisher.publish())
    },
    stop() {
      stopListening?.()
      if (!awaitingCallbacks.size) return
      justAbandoned = awaitingCallbacks
      awaitingCallbacks = new Set()
      queueMicrotask(() => (justAbandoned = undefined))
    },
  }
}

function isEnabled(options: AnyMutation | null | undefined): options is AnyMutation {
  return !!options && (options.enabled === undefined || options.enabled)
}
