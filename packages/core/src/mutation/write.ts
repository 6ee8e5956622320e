import { assertFunctions } from '../checks/assert-option.ts'
import { notifyEntry } from '../client/cache/cache.ts'
import { assertNotDisposed, type ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED, type ClientEvent } from '../client/events.ts'
import { invalidate } from '../client/filters/bulk-operations.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import { callSafely } from '../platform/call-safely.ts'
import { watchLimits, type RequestControls } from '../retry/retry.ts'
import { outboxOf } from './durable.ts'
import { createPatches } from './patches/patches.ts'
import { checkMutation, filtersOf, prepareWrite, type AnyMutation } from './prepare-write.ts'
import { joinQueue, type QueueTicket } from './queue.ts'

export type WriteOutcome = { data: unknown; error: null } | { data: undefined; error: RequestError }

type WriteStatus = Extract<ClientEvent, { type: 'write' }>['status']

/**
 * Runs one call of `mutate`, from its patches to the server's answer. It never rejects. By the time
 * it resolves, the patches have settled and the invalidations are made.
 */
export async function runWrite(
  clientState: ClientState,
  id: number,
  options: AnyMutation,
  input: unknown,
  callbacks: object,
  onPending: (isQueued: boolean) => void,
): Promise<WriteOutcome> {
  const { epoch, events, counts } = clientState
  const patches = createPatches(clientState)
  let identity = UNIDENTIFIED
  let meta = options.meta ?? clientState.defaults.meta
  let ticket: QueueTicket | undefined
  let data: unknown
  let error: RequestError | null = null

  function emit(status: WriteStatus): void {
    if (!epoch.isOver)
      events.emit(identity, { type: 'write', id, status, patches: [...patches.signatures] })
    // After its epoch, only the write's end is emitted, with no details, so that counts stay right.
    else if (status === 'success' || status === 'error')
      events.emit(UNIDENTIFIED, { type: 'write', id, status, patches: [] })
  }

  function show(isQueued: boolean): void {
    emit(isQueued ? 'queued' : 'pending')
    onPending(isQueued)
  }

  try {
    assertNotDisposed(clientState)
    checkMutation(options)
    assertFunctions(callbacks as AnyMutation, 'onSuccess', 'onError', 'onSettled')
    const write = prepareWrite(clientState, options, input)
    const { signal } = write
    identity = write.identity
    meta = write.meta
    const deliver = options.durable && outboxOf(clientState)(write, options, input)
    // The write joins its queue before any listener runs, since a listener may write too.
    if (options.queue !== undefined) ticket = joinQueue(clientState, options.queue)
    const turn = ticket?.turn
    patches.apply((patch) => options.optimistic?.(input, patch))
    if (deliver) data = await deliver({ turn, patched: [...patches.signatures], show })
    else {
      if (turn) {
        show(true)
        await waitForTurn(turn, [signal, epoch.signal])
      }
      counts.writes++
      try {
        // A write that was aborted before it left is pending on its handle, but emits no such event.
        if (signal?.aborted) onPending(false)
        else show(false)
        data = await write.send({
          signals: [signal],
          epoch,
          onRetry: (cause, delay) => events.emit(identity, { type: 'retry', error: cause, delay }),
        })
      } finally {
        counts.writes--
      }
    }
  } catch (thrown) {
    error = toRequestError(thrown)
  }

  // A listener may end the epoch, so each step checks for that.
  const success = options.refetchPatched === false ? 'exact' : 'confirmed'
  const entries = patches.settle(error ? 'failed' : success)
  if (!error && !epoch.isOver) {
    callSafely(() => {
      for (const filter of filtersOf(options, input, data)) void invalidate(clientState, filter)
    })
  }
  for (const entry of entries) notifyEntry(clientState, entry)
  emit(error ? 'error' : 'success')
  if (error && error.kind !== 'aborted' && !epoch.isOver) events.fail(identity, error, meta)
  ticket?.leave()
  return { data, error } as WriteOutcome
}

/** An abort ends the wait too, and `send` then throws for it. */
async function waitForTurn(
  turn: Promise<void>,
  signals: RequestControls['signals'],
): Promise<void> {
  let stopWatching!: () => void
  await new Promise((resolve) => {
    stopWatching = watchLimits(undefined, undefined, signals, resolve)
    void turn.then(resolve)
  })
  stopWatching()
}
