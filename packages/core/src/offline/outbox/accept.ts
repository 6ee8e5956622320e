// From a call of `mutate` to a stored write.

import type { ClientState } from '../../client/client-state.ts'
import { onAbort } from '../../platform/listen.ts'
import type { Accept, Delivery } from '../../mutation/durable.ts'
import type { AnyMutation } from '../../mutation/prepare-write.ts'
import type { Outcome } from '../../mutation/write.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import { RequestError } from '../../errors/request-error.ts'
import { applySchema } from '../../options/schema.ts'
import { assertOption } from '../../checks/assert-option.ts'
import { randomId } from '../random-id.ts'
import { storageError } from '../storage-failure.ts'
import { warn } from '../warn.ts'
import { registerSync, reserveForPage } from './background-sync.ts'
import { Item, type Caller } from './item.ts'
import { publish } from './news.ts'
import { toStoredInput, VERSION, type StoredInput, type WriteRecord } from './record.ts'
import { aborted, labelOf } from './report.ts'
import { WIPED, type Session } from './session.ts'
import type { Arrival } from './shelf.ts'
import { toStoredFilters } from './stored-filters.ts'
import { toStoredRequest } from './stored-request.ts'

export function acceptInto(currentSession: () => Session): Accept {
  return ({ own }, options, input) => {
    assertOption(own, 'request', 'given for a durable write, since a `fetcher` cannot be stored')
    const session = currentSession()
    if (session.ending) throw new RequestError('aborted', session.ending)
    const { clientState, shelf, prefix, settings } = session.queue
    const id = randomId()
    const draft = draftRecord(clientState, id, own, options, input)
    let arrival: Arrival | undefined
    // Its place is taken before its patches show, since one of their listeners may write too.
    const stored = shelf.add(prefix, settings, () => arrival)

    return async (delivery) => {
      const record = { ...draft, patched: delivery.patched }
      const { data, error } = await new Promise<Outcome>((settle) => {
        const item = new Item(id, record, createCaller(own, delivery, settle))
        arrival = {
          id,
          record,
          isWanted: () => !item.isOver,
          makeRoom: clientState.extensions.filter((each) => each.makeRoom).pop()?.makeRoom,
        }
        enqueue(session, item, delivery.turn)
        stored.then(
          (key) => onStored(session, item, key),
          (thrown: unknown) => onRefused(session, item, thrown),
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

function createCaller(
  own: RequestOptions,
  delivery: Delivery,
  settle: (outcome: Outcome) => void,
): Caller {
  let shown: boolean | undefined
  const stop = new AbortController()
  return {
    own,
    isHeld: !!delivery.turn,
    settled: stop.signal,
    show(isQueued) {
      if (!stop.signal.aborted && isQueued !== shown) delivery.show((shown = isQueued))
    },
    settle(outcome) {
      stop.abort()
      settle(outcome)
    },
  }
}

function enqueue(session: Session, item: Item, turn: Delivery['turn']): void {
  const { queue, sender, ending } = session
  const caller = item.caller!
  if (ending) return caller.settle(aborted(item, ending))
  queue.add(item)
  reserveForPage(queue, item)
  void turn?.then(() => {
    caller.isHeld = false
    return sender.drain()
  })
  const discard = () =>
    void session
      .discard(item, 'the request was aborted')
      .catch((error: RequestError) => warn(queue.clientState, error))
  onAbort(caller.settled, onAbort(caller.own.signal, discard))
  caller.show(false)
}

function onStored(session: Session, item: Item, key: string | undefined): void {
  const { queue, sender, ending } = session
  if (!key) return void queue.conclude(item, aborted(item, WIPED))
  // It was withdrawn in the moment between the storage's answer and this.
  if (item.isOver) return void queue.shelf.remove(key).catch(() => {})
  item.key = key
  registerSync(queue)
  publish({ type: 'stored', key, isLeft: !!ending }, session)
  queue.announce()
  if (item !== queue.first || item.caller!.isHeld) item.caller!.show(true)
  void sender.drain()
}

function onRefused({ queue }: Session, item: Item, thrown: unknown): void {
  const what = 'the write could not be stored, so it was not sent'
  const error = storageError(what, thrown, labelOf(item.record!))
  void queue.conclude(item, { data: undefined, error })
}
