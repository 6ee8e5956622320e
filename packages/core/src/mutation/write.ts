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
import { Patches } from './patches/patches.ts'
import {
  checkMutation,
  filtersOf,
  prepareWrite,
  type AnyMutation,
  type PreparedWrite,
} from './prepare-write.ts'
import { joinQueue, type QueueTicket } from './queue.ts'

export type WriteOutcome = { data: unknown; error: null } | { data: undefined; error: RequestError }

type WriteStatus = Extract<ClientEvent, { type: 'write' }>['status']

/** One call of `mutate`, from its patches to the server's answer. */
export class Write {
  /** The epoch in which the write began or, for a login, the one that its success callback began. */
  epoch: Epoch
  readonly id: number
  readonly #clientState: ClientState
  readonly #patches: Patches
  readonly #onPending: (isQueued: boolean) => void
  #identity = UNIDENTIFIED
  #meta: AnyMutation['meta']

  constructor(clientState: ClientState, onPending: (isQueued: boolean) => void) {
    this.epoch = clientState.epoch
    this.#clientState = clientState
    this.id = ++clientState.tick
    this.#patches = new Patches(clientState)
    this.#onPending = onPending
  }

  /**
   * Never rejects. By the time it resolves, the patches have settled and the invalidations are
   * made.
   */
  async run(options: AnyMutation, input: unknown, callbacks: object): Promise<WriteOutcome> {
    const clientState = this.#clientState
    let ticket: QueueTicket | undefined
    let outcome: WriteOutcome
    this.#meta = options.meta ?? clientState.defaults.meta
    try {
      assertNotDisposed(clientState)
      checkMutation(options)
      assertFunctions(callbacks as AnyMutation, 'onSuccess', 'onError', 'onSettled')
      const write = prepareWrite(clientState, options, input)
      this.#identity = write.identity
      this.#meta = write.meta
      const deliver = options.durable && outboxOf(clientState)(write, options, input)
      // The write joins its queue before any listener runs, since a listener may write too.
      if (options.queue !== undefined) ticket = joinQueue(clientState, options.queue)
      this.#patches.apply((patch) => options.optimistic?.(input, patch))
      if (ticket?.turn && !deliver) await this.#waitFor(ticket.turn, write)
      const answer = deliver
        ? deliver({
            turn: ticket?.turn,
            patched: [...this.#patches.signatures],
            show: (isQueued) => this.#showPending(isQueued),
          })
        : this.#send(write)
      outcome = { data: await answer, error: null }
    } catch (thrown) {
      outcome = { data: undefined, error: toRequestError(thrown) }
    }
    this.#settle(outcome, options, input)
    ticket?.leave()
    return outcome
  }

  /**
   * Waits for the write's turn in its queue. An abort ends the wait too, and `#send` then throws
   * for it.
   */
  async #waitFor(turn: Promise<void>, { signal }: PreparedWrite): Promise<void> {
    this.#showPending(true)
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
      events.emit(this.#identity, { type: 'retry', error, delay })
    counts.writes++
    try {
      this.#showPending(false, write.signal?.aborted)
      return await write.send({ signals: [write.signal], epoch, onRetry })
    } finally {
      counts.writes--
    }
  }

  /** Applies the outcome to the cache. A listener may end the epoch, so each step checks for that. */
  #settle({ data, error }: WriteOutcome, options: AnyMutation, input: unknown): void {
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
      clientState.events.fail(this.#identity, error, this.#meta)
  }

  /** A write that was aborted before it left is pending on its handle, but emits no such event. */
  #showPending(isQueued: boolean, isAborted?: boolean): void {
    if (!isAborted) this.#emit(isQueued ? 'queued' : 'pending')
    this.#onPending(isQueued)
  }

  #emit(status: WriteStatus): void {
    const { events } = this.#clientState
    const event = { type: 'write', id: this.id, status } as const
    if (!this.epoch.isOver)
      events.emit(this.#identity, { ...event, patches: [...this.#patches.signatures] })
    // After its epoch, only the write's end is emitted, with no details, so that counts stay right.
    else if (status === 'success' || status === 'error')
      events.emit(UNIDENTIFIED, { ...event, patches: [] })
  }
}
