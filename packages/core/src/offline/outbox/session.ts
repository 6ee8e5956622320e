import { onFocus } from '../../platform/page.ts'
import type { ClientState } from '../../client/client-state.ts'
import { onOnline } from '../../platform/app-state.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import { onAbort } from '../../platform/listen.ts'
import type { Outcome } from '../../mutation/write.ts'
import { fromPlainError } from '../plain-error.ts'
import { registerSync } from './background-sync.ts'
import type { Item } from './item.ts'
import { idOf } from './keys.ts'
import { publish, subscribe, toOutcome, type Listener, type News } from './news.ts'
import type { QueuedWrite, Settings } from './options.ts'
import { Queue } from './queue.ts'
import { aborted } from './report.ts'
import { Sender, type Role } from './sender.ts'

export const WIPED = 'the write was wiped by reset()'

/** A client's outbox under one scope, until that changes or the client is reset or disposed of. */
export class Session implements Listener {
  readonly epoch: Epoch
  readonly queue: Queue
  readonly sender: Sender
  /** Why it has ended. */
  ending: string | undefined
  readonly #controller = new AbortController()
  readonly #stops: (() => void)[] = []
  #hasFoundWrites = false

  constructor(
    clientState: ClientState,
    settings: Settings,
    onChange: (writes: readonly QueuedWrite[]) => void,
    role: Role = 'page',
  ) {
    this.epoch = clientState.epoch
    this.queue = new Queue(clientState, settings, {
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
      (news) => publish(news, this),
      role,
    )
    this.#stops.push(
      subscribe(this),
      onFocus(() => void this.sender.wake('hint')),
      onOnline(() => void this.sender.wake('online')),
    )
    // Apart from the rest, since it may close the session at once.
    this.#stops.push(
      onAbort(clientState.defaults.signal, () => this.close("the client's signal aborted")),
    )
    void this.sender.drain()
  }

  close(reason: string): void {
    this.ending ??= reason
    this.#controller.abort()
    for (const stop of this.#stops.splice(0)) stop()
    this.queue.close(this.ending)
  }

  /** Rejects if the storage fails. The write is not sent by this client either way. */
  async discard(item: Item, reason: string): Promise<void> {
    try {
      await this.sender.end(item, aborted(item, reason))
    } finally {
      // One that the storage could not read may have held the rest up.
      void (item.record ? this.sender.drain() : this.sender.wake('hint'))
    }
  }

  hear(news: News): void {
    if (news.type === 'wiped') {
      for (const key of news.keys) this.#onEnded(key, (item) => aborted(item, WIPED))
    } else if (news.type === 'ended') {
      this.#onEnded(news.key, () => toOutcome(news))
    } else if (news.type === 'sending') {
      const item = this.queue.find(idOf(news.key))
      if (item) item.openAttempts++
    } else if (news.type === 'failed') {
      this.#onFailed(news)
    } else if (news.key.startsWith(this.queue.prefix)) {
      const next = () => (news.isLeft ? this.sender.drain() : this.sender.standBy())
      // If the storage fails, a drain reports that and tries again.
      void this.queue.refresh().then(next, () => this.sender.drain())
    }
  }

  #onFailed(news: Extract<News, { type: 'failed' }>): void {
    const item = this.queue.find(idOf(news.key))
    if (!item || item.isOver) return
    if (news.mayHaveArrived === false) item.openAttempts = Math.max(item.openAttempts - 1, 0)
    else item.openAttempts ||= 1
    item.wait = news.waitRecord ?? item.wait
    if (news.wait) this.sender.backOff(news.wait, true)
    this.queue.noteFailure(item, fromPlainError(news.error))
  }

  #onEnded(key: string, outcomeOf: (item: Item) => Outcome): void {
    const { queue, sender } = this
    const item = queue.find(idOf(key))
    if (!item) return queue.ignore(key)
    if (item === queue.first) sender.startOver()
    item.key ??= key
    void queue.conclude(item, outcomeOf(item))
    // A tab has more at hand for its own writes, such as their middleware.
    if (queue.first?.caller) void sender.drain()
    else sender.standBy()
  }
}
