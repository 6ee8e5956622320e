import { assertFunctions } from '../checks/assert-option.ts'
import { notifyEntry } from '../client/cache/cache.ts'
import { assertNotDisposed, type ClientState } from '../client/client-state.ts'
import { UNIDENTIFIED, type ClientEvent } from '../client/events.ts'
import { invalidate } from '../client/filters/bulk-operations.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { toRequestError, type RequestError } from '../errors/request-error.ts'
import { callSafely } from '../platform/call-safely.ts'
import { watchLimits } from '../retry/retry.ts'
import { outboxOf } from './durable.ts'
import { Patches } from './patches.ts'
import {
  checkMutation,
  filtersOf,
  prepareWrite,
  type AnyMutation,
  type PreparedWrite,
} from './prepare-write.ts'
import { joinQueue, type Place } from './queue.ts'

export type Outcome = { data: unknown; error: null } | { data: undefined; error: RequestError }

type WriteStatus = Extract<ClientEvent, { type: 'write' }>['status']

/** One call of `mutate`, from its patches to the server's answer. */
export class Write {
  /** The one in which it began, unless it is a login whose own callback began the next. */
  epoch: Epoch
  readonly id: number
  readonly #clientState: ClientState
  readonly #patches: Patches
  readonly #onQueued: (isQueued: boolean) => void
  #subject = UNIDENTIFIED
  #meta: AnyMutation['meta']

  constructor(clientState: ClientState, onQueued: (isQueued: boolean) => void) {
    this.epoch = clientState.epoch
    this.#clientState = clientState
    this.id = ++clientState.tick
    this.#patches = new Patches(clientState)
    this.#onQueued = onQueued
  }

  /** Never rejects. When it resolves, the cache has taken the outcome. */
  async run(options: AnyMutation, input: unknown, callbacks: object): Promise<Outcome> {
    const clientState = this.#clientState
    let place: Place | undefined
    let outcome: Outcome
    this.#meta = options.meta ?? clientState.defaults.meta
    try {
      assertNotDisposed(clientState)
      checkMutation(options)
      assertFunctions(callbacks as AnyMutation, 'onSuccess', 'onError', 'onSettled')
      const write = prepareWrite(clientState, options, input)
      this.#subject = write.identity
      this.#meta = write.meta
      const deliver = options.durable && outboxOf(clientState)(write, options, input)
      // Before any listener runs, since one of them may write too.
      if (options.queue !== undefined) place = joinQueue(clientState, options.queue)
      this.#patches.make((patch) => options.optimistic?.(input, patch))
      if (place?.turn && !deliver) await this.#waitFor(place.turn, write)
      const answer = deliver
        ? deliver({
            turn: place?.turn,
            patched: [...this.#patches.signatures],
            show: (is) => this.#show(is),
          })
        : this.#send(write)
      outcome = { data: await answer, error: null }
    } catch (thrown) {
      outcome = { data: undefined, error: toRequestError(thrown) }
    }
    this.#conclude(outcome, options, input)
    place?.leave()
    return outcome
  }

  /** An abort ends the wait too, and `send` then fails for it. */
  async #waitFor(turn: Promise<void>, { signal }: PreparedWrite): Promise<void> {
    this.#show(true)
    let stopWatching!: () => void
    await new Promise((resolve) => {
      stopWatching = watchLimits(undefined, undefined, [signal, this.epoch.signal], resolve)
      void turn.then(resolve)
    })
    stopWatching()
  }

  async #send(write: PreparedWrite): Promise<unknown> {
    const { counts, events } = this.#clientState
    const { epoch } = this
    const onRetry = (error: RequestError, delay: number) =>
      events.emit(this.#subject, { type: 'retry', error, delay })
    counts.writes++
    try {
      this.#show(false, write.signal?.aborted)
      return await write.send({ signals: [write.signal], epoch, onRetry })
    } finally {
      counts.writes--
    }
  }

  /** Any listener that this runs may end the epoch, so each step asks again. */
  #conclude({ data, error }: Outcome, options: AnyMutation, input: unknown): void {
    const clientState = this.#clientState
    const success = options.refetchPatched === false ? 'exact' : 'confirmed'
    const entries = this.#patches.settle(error ? 'failed' : success)
    if (!error && !this.epoch.isOver) {
      callSafely(() => {
        for (const filter of filtersOf(options, input, data)) void invalidate(clientState, filter)
      })
    }
    for (const entry of entries) notifyEntry(clientState, entry)
    this.#emit(error ? 'error' : 'success')
    if (error && error.kind !== 'aborted' && !this.epoch.isOver)
      clientState.events.fail(this.#subject, error, this.#meta)
  }

  /** A write that was aborted before it left is pending on its handle, but emits no such event. */
  #show(isQueued: boolean, isAborted?: boolean): void {
    if (!isAborted) this.#emit(isQueued ? 'queued' : 'pending')
    this.#onQueued(isQueued)
  }

  #emit(status: WriteStatus): void {
    const { events } = this.#clientState
    const event = { type: 'write', id: this.id, status } as const
    if (!this.epoch.isOver)
      events.emit(this.#subject, { ...event, patches: [...this.#patches.signatures] })
    // Those who count writes still hear of its end, but nothing of what it was.
    else if (status === 'success' || status === 'error')
      events.emit(UNIDENTIFIED, { ...event, patches: [] })
  }
}
