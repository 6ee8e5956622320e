import { shareStructure } from '../../client/cache/structural-sharing.ts'
import type { Cancellable, ClientState } from '../../client/client-state.ts'
import { UNIDENTIFIED } from '../../client/events.ts'
import type { EpochEnd } from '../../epoch/epoch.ts'
import { toRequestError, type RequestError } from '../../errors/request-error.ts'
import type { Model, Publisher } from '../../handle/model.ts'
import { reuseError, reuseIfSame } from '../../data/reuse-if-same.ts'
import { expandUrl } from '../../options/request-options.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { startAbortTimer } from '../../platform/timer.ts'
import type { AnyStreamOptions, StreamState } from '../options.ts'
import { applyOverrides } from '../resolve/apply-overrides.ts'
import type { ResolvedStream } from '../resolve/resolve-stream.ts'
import { NO_STREAM, resolveToStart, toStreamPlan, type StreamPlan } from './plan.ts'
import { toStreamState } from './state.ts'
import { createStreamReader, type StreamReader } from './stream-reader.ts'

/** The logic of a stream handle: when to start and stop a `StreamReader`, and which state to show. */
export interface StreamModel extends Model<StreamState, unknown>, Cancellable {
  startStream(overrides?: string | AnyStreamOptions): Promise<StreamState>
  stopStream(): void
}

export function createStreamModel(clientState: ClientState, publisher: Publisher): StreamModel {
  let plan = NO_STREAM
  /** The intent that was last acted on. Clearing it makes the next listener act on the plan again. */
  let intent: StreamPlan['intent'] | undefined
  let reader: StreamReader | undefined
  let overrides: AnyStreamOptions = {}
  /** The `usage` error that kept the options, or `start()`, from starting a stream. */
  let usageError: RequestError | undefined
  let state: StreamState | undefined
  let hasListener = false
  /** The user called `stop()`, which a reset does not undo. */
  let isStoppedByUser = false
  let cancelDelayedStop: (() => void) | undefined
  let stopListening: (() => void) | undefined

  const isRunning = () => reader?.published.isActive
  const cancel = () => reader?.end('stopped')
  const read = () => (state = stateFor(plan, state, false))
  /** The reader, unless it is the last user's: a handle with no listener is not told of a reset. */
  const currentReader = () => (reader?.epoch === clientState.epoch ? reader : undefined)
  /** Whether a new plan lets the stream run on: enabling a manual stream does not stop it. */
  const keepsRunning = (next: StreamPlan) => next.intent === 'manual' && !reader?.resolved.isShared

  function onEpochEnd({ cause }: EpochEnd): void {
    if (cause === 'dispose') {
      cancelDelayedStop?.()
      return cancel()
    }
    // Another listener to the epoch's end has already restarted this stream.
    if (currentReader()) return
    intent = hasListener ? plan.intent : undefined
    const restarts = !clientState.epoch.isPaused && hasListener && !isStoppedByUser
    replaceReader(restarts ? plan.resolved : undefined)
  }

  /** Acts on the plan. A plan with an unchanged intent only brings newer callbacks. */
  function applyPlan(): void {
    const { resolved, error } = plan
    if (plan.intent === intent) passOptions()
    else {
      intent = plan.intent
      usageError = error
      isStoppedByUser = false
      if (keepsData(plan)) reader?.end('idle')
      else if (keepsRunning(plan)) passOptions()
      else replaceReader(hasListener ? resolved : undefined)
      if (resolved && !hasListener) intent = undefined
      if (error) clientState.events.fail(UNIDENTIFIED, error)
    }
    changed()
  }

  function passOptions(): void {
    try {
      if (plan.options) reader?.setOptions(applyOverrides(clientState, plan.options, overrides))
    } catch {
      // Only bad `headers` or `query` throw here. They matter to the next request, which reports
      // them.
    }
  }

  function replaceReader(
    resolved: ResolvedStream | undefined,
    given: AnyStreamOptions = {},
  ): StreamReader | undefined {
    const old = reader
    const next = (reader = resolved && createStreamReader(clientState, resolved, changed))
    overrides = given
    usageError = next ? undefined : plan.error
    if (next) isStoppedByUser = false
    // This comes first, because a listener that hears of the new stream may end the epoch.
    register()
    old?.end('stopped')
    next?.begin()
    changed()
    return next
  }

  /** The state to show for a plan. With `looksAhead`, it is the state once the plan is acted on. */
  function stateFor(
    next: StreamPlan,
    last: StreamState | undefined,
    looksAhead: boolean,
  ): StreamState {
    const isNew = next.intent !== intent
    // A handle with no listener shows its stopped stream until the options name another.
    const isReplaced = looksAhead || next.resolved?.identity.signature !== model.identity?.signature
    const runsOn = !isNew || keepsRunning(next)
    const shown = runsOn || !isReplaced || keepsData(next) ? currentReader()?.published : undefined
    const error = (isNew ? next.error : usageError) ?? shown?.error

    let status = shown?.status ?? 'idle'
    if (error) status = 'error'
    else if (isNew && looksAhead && next.resolved) status = 'connecting'
    else if (!runsOn && shown?.isActive) status = 'idle'

    let data = shown ? shown.data : next.emptyData
    // An inline collector makes a new empty value on every render, so the last one is reused.
    if (!shown || data === reader?.emptyData) data = shareStructure(last?.data, data)
    const stableError = error?.kind === 'usage' ? reuseError(last?.error, error) : error
    return reuseIfSame(
      last,
      toStreamState(status, data, stableError, shown?.lastEventId, shown?.skipped),
    )
  }

  function changed(): void {
    register()
    publisher.publish()
  }

  /** Lets `client.cancel` and the epoch's end reach a handle that has a listener or is running. */
  function register(): void {
    if (hasListener || isRunning()) {
      clientState.cancellables.add(model)
      stopListening ??= clientState.epoch.onEnd(onEpochEnd)
    } else {
      clientState.cancellables.delete(model)
      stopListening?.()
      stopListening = undefined
    }
  }

  const model: StreamModel = {
    get identity() {
      return reader?.resolved.identity
    },
    read,
    cancel,
    draft(options) {
      const next = toStreamPlan(clientState, options, plan)
      let drafted: StreamState | undefined
      return {
        read: () =>
          plan === next && hasListener
            ? read()
            : (drafted = stateFor(next, drafted ?? state, true)),
        commit() {
          if (plan === next) return
          plan = next
          state = drafted ?? state
          if (hasListener || isRunning()) applyPlan()
        },
      }
    },
    start() {
      hasListener = true
      cancelDelayedStop?.()
      if (reader && !currentReader()) reader = intent = undefined
      applyPlan()
    },
    stop() {
      hasListener = false
      // As with a query, the next listener retries a stream that failed.
      if (reader?.published.error && plan.resolved) intent = undefined
      if (!isRunning()) return changed()
      // The stream outlasts this task, because StrictMode and route changes listen again at once.
      cancelDelayedStop = startAbortTimer(0, () => {
        // A stream that stops only for lack of listeners starts again with the next one.
        if (isRunning() && plan.resolved) intent = undefined
        cancel()
      })
    },
    startStream(input) {
      cancelDelayedStop?.()
      intent = plan.intent
      let given = expandUrl(input ?? {})
      // `onClick={start}` passes an event, whose fields are no options.
      if ('preventDefault' in Object(given)) given = {}
      let resolved: ResolvedStream
      try {
        const merged = withUsageErrors(given, () =>
          applyOverrides(clientState, plan.options ?? {}, given),
        )
        resolved = resolveToStart(clientState, merged)
        // Joining the connection of the handle's key would leave this function uncalled.
        if (given.fetcher && !given.key) resolved = { ...resolved, isShared: false }
      } catch (thrown) {
        usageError = toRequestError(thrown)
        cancel()
        clientState.events.fail(UNIDENTIFIED, usageError)
        changed()
        return Promise.resolve(read())
      }
      return replaceReader(resolved, given)!.ended
    },
    stopStream() {
      if (isRunning()) isStoppedByUser = true
      cancel()
    },
  }
  return model
}

/** Disabling a stream, or giving it bad options, stops it but leaves its data on the screen. */
function keepsData({ intent, error }: StreamPlan): boolean {
  return intent === 'disabled' || !!error
}
