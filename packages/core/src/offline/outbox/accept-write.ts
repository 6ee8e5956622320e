// Turns a call of `mutate` into a stored write.

import { detail, throwUsageError } from '../../checks/assert-option.ts'
import type { ClientState } from '../../client/client-state.ts'
import { RequestError } from '../../errors/request-error.ts'
import type { AcceptWrite, WriteContext } from '../../mutation/durable.ts'
import type { AnyMutation } from '../../mutation/prepare-write.ts'
import type { WriteOutcome } from '../../mutation/write.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import { applySchema } from '../../options/schema.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import { onAbort } from '../../platform/listen.ts'
import { randomId } from '../internal/random-id.ts'
import { storageError } from '../internal/storage-error.ts'
import { warn } from '../internal/warn.ts'
import { publish } from './queue/messages.ts'
import { QueueItem, type MutateCall } from './queue/queue-item.ts'
import { abortedOutcome, labelOf } from './queue/report-outcome.ts'
import { registerSync, reserveForPage } from './sending/background-sync.ts'
import { WIPED_REASON, type OutboxSession } from './session.ts'
import type { NewWrite } from './store/outbox-store.ts'
import { toStoredInput, VERSION, type StoredInput, type WriteRecord } from './store/record.ts'
import { toStoredFilters } from './store/stored-filters.ts'
import { toStoredRequest } from './store/stored-request.ts'

export function acceptInto(currentSession: () => OutboxSession): AcceptWrite {
  return ({ own }, options, input) => {
    if (!own)
      throwUsageError(
        `\`request\` must be given for a durable write${detail(', since a `fetcher` cannot be stored')}`,
      )
    const session = currentSession()
    if (session.closeReason) throw new RequestError('aborted', session.closeReason)
    const { clientState, store, prefix, settings } = session.queue
    const id = randomId()
    const draft = draftRecord(clientState, id, own, options, input)
    let newWrite: NewWrite | undefined
    // The write takes its place in the order before its patches show, since a listener may write
    // too.
    const stored = store.add(prefix, settings, () => newWrite)

    return async (context) => {
      const record = { ...draft, patched: context.patched }
      const { data, error } = await new Promise<WriteOutcome>((settle) => {
        const item = new QueueItem(id, record, createMutateCall(own, context, settle))
        newWrite = {
          id,
          record,
          isWanted: () => !item.isOver,
          makeRoom: clientState.extensions.filter((each) => each.makeRoom).pop()?.makeRoom,
        }
        enqueue(session, item, context.turn)
        stored.then(
          (key) => onStored(session, item, key),
          (thrown: unknown) => onStoreFailed(session, item, thrown),
        )
      })
      if (error) throw error
      return applySchema(own.schema, data, labelOf(record))
    }
  }
}

function draftRecord(
  clientState: ClientState,
  id: string,
  own: RequestOptions,
  options: AnyMutation,
  input: unknown,
): Omit<WriteRecord, 'patched'> {
  const request = withUsageErrors(own, () => toStoredRequest(clientState.defaults, own, id))
  let storedInput: StoredInput = {}
  try {
    storedInput = toStoredInput(input)
  } catch (thrown) {
    warn(clientState, storageError('a durable write is stored without its input', thrown))
  }
  const invalidates = toStoredFilters(clientState, options, input)
  return { version: VERSION, queuedAt: Date.now(), request, input: storedInput, invalidates }
}

function createMutateCall(
  own: RequestOptions,
  context: WriteContext,
  settle: (outcome: WriteOutcome) => void,
): MutateCall {
  let shown: boolean | undefined
  const stop = new AbortController()
  return {
    own,
    isHeld: !!context.turn,
    settled: stop.signal,
    show(isQueued) {
      if (!stop.signal.aborted && isQueued !== shown) context.show((shown = isQueued))
    },
    settle(outcome) {
      stop.abort()
      settle(outcome)
    },
  }
}

function enqueue(session: OutboxSession, item: QueueItem, turn: WriteContext['turn']): void {
  const { queue, sender, closeReason } = session
  const mutateCall = item.mutateCall!
  if (closeReason) return mutateCall.settle(abortedOutcome(item, closeReason))
  queue.add(item)
  reserveForPage(queue, item)
  void turn?.then(() => {
    mutateCall.isHeld = false
    return sender.drain()
  })
  const discard = () =>
    void session
      .discard(item, 'the request was aborted')
      .catch((error: RequestError) => warn(queue.clientState, error))
  onAbort(mutateCall.settled, onAbort(mutateCall.own.signal, discard))
  mutateCall.show(false)
}

function onStored(session: OutboxSession, item: QueueItem, key: string | undefined): void {
  const { queue, sender, closeReason } = session
  if (!key) return void queue.endOrWarn(item, abortedOutcome(item, WIPED_REASON))
  // The write was discarded after the storage had answered, and before this callback.
  if (item.isOver) return void queue.store.remove(key).catch(() => {})
  item.key = key
  registerSync(queue)
  publish({ type: 'stored', key, isLeft: !!closeReason }, session)
  queue.notifyChange()
  if (item !== queue.first || item.mutateCall!.isHeld) item.mutateCall!.show(true)
  void sender.drain()
}

function onStoreFailed({ queue }: OutboxSession, item: QueueItem, thrown: unknown): void {
  const what = 'the write could not be stored, so it was not sent'
  const error = storageError(what, thrown, labelOf(item.record!))
  void queue.endOrWarn(item, { data: undefined, error })
}
