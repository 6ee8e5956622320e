import type { ClientState } from '../../client/client-state.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import type { WriteOutcome } from '../../mutation/write.ts'
import { onOnline } from '../../platform/app-state.ts'
import { onAbort } from '../../platform/listen.ts'
import { onFocus } from '../../platform/page.ts'
import { fromPlainError } from '../internal/plain-error.ts'
import type { QueuedWrite, OutboxSettings } from './options.ts'
import {
  publish,
  subscribe,
  toOutcome,
  type OutboxListener,
  type OutboxMessage,
} from './queue/messages.ts'
import type { QueueItem } from './queue/queue-item.ts'
import { abortedOutcome } from './queue/report-outcome.ts'
import { WriteQueue } from './queue/write-queue.ts'
import { registerSync } from './sending/background-sync.ts'
import { Sender, type SenderRole } from './sending/sender.ts'
import { idOf } from './store/keys.ts'

export const WIPED_REASON = 'the write was wiped by reset()'

/** A client's outbox under one scope, until that changes or the client is reset or disposed of. */
export class OutboxSession implements OutboxListener {
  readonly epoch: Epoch
  readonly queue: WriteQueue
  readonly sender: Sender
  /** Why the session was closed. `undefined` while it is open. */
  closeReason: string | undefined
  readonly #controller = new AbortController()
  readonly #stops: (() => void)[] = []
  #hasFoundWrites = false

  constructor(
    clientState: ClientState,
    settings: OutboxSettings,
    onChange: (writes: readonly QueuedWrite[]) => void,
    role: SenderRole = 'page',
  ) {
    this.epoch = clientState.epoch
    this.queue = new WriteQueue(clientState, settings, {
      onChange,
      onReady: () => void this.sender.wake('hint'),
      onFound: () => {
        if (!this.#hasFoundWrites) registerSync(this.queue)
        this.#hasFoundWrites = true
      },
    })
    this.sender = new Sender(
      this.queue,
      this.#controller.signal,
      (message) => publish(message, this),
      role,
    )
    this.#stops.push(
      subscribe(this),
      onFocus(() => void this.sender.wake('hint')),
      onOnline(() => void this.sender.wake('online')),
    )
    // Added last, because a signal that is already aborted closes the session at once.
    this.#stops.push(
      onAbort(clientState.defaults.signal, () => this.close("the client's signal aborted")),
    )
    void this.sender.drain()
  }

  close(reason: string): void {
    this.closeReason ??= reason
    this.#controller.abort()
    for (const stop of this.#stops.splice(0)) stop()
    this.queue.close(this.closeReason)
  }

  /** Removes a write. Rejects if the storage fails, but this client will not send it either way. */
  async discard(item: QueueItem, reason: string): Promise<void> {
    try {
      await this.sender.end(item, abortedOutcome(item, reason))
    } finally {
      // An unreadable write may have caused a backoff, which the other writes need not wait out.
      void (item.record ? this.sender.drain() : this.sender.wake('hint'))
    }
  }

  onMessage(message: OutboxMessage): void {
    if (message.type === 'wiped') {
      for (const key of message.keys)
        this.#onEnded(key, (item) => abortedOutcome(item, WIPED_REASON))
    } else if (message.type === 'ended') {
      this.#onEnded(message.key, () => toOutcome(message))
    } else if (message.type === 'sending') {
      const item = this.queue.find(idOf(message.key))
      if (item) item.openAttempts++
    } else if (message.type === 'failed') {
      this.#onFailed(message)
    } else if (message.key.startsWith(this.queue.prefix)) {
      const next = () => (message.isLeft ? this.sender.drain() : this.sender.standBy())
      // If the storage fails, a drain reports that and tries again.
      void this.queue.refresh().then(next, () => this.sender.drain())
    }
  }

  #onFailed(message: Extract<OutboxMessage, { type: 'failed' }>): void {
    const item = this.queue.find(idOf(message.key))
    if (!item || item.isOver) return
    if (message.mayHaveArrived === false) item.openAttempts = Math.max(item.openAttempts - 1, 0)
    else item.openAttempts ||= 1
    item.wait = message.waitRecord ?? item.wait
    if (message.wait) this.sender.backoff.pause(message.wait, true)
    this.queue.noteFailure(item, fromPlainError(message.error))
  }

  #onEnded(key: string, outcomeOf: (item: QueueItem) => WriteOutcome): void {
    const { queue, sender } = this
    const item = queue.find(idOf(key))
    if (!item) return queue.ignore(key)
    if (item === queue.first) sender.backoff.reset()
    item.key ??= key
    void queue.endOrWarn(item, outcomeOf(item))
    // The tab that made a write should send it, since only it has the write's own middleware.
    if (queue.first?.mutateCall) void sender.drain()
    else sender.standBy()
  }
}
