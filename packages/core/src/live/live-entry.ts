import { notifyEntry } from '../client/cache/cache.ts'
import type { ActiveFetch, Entry, LiveConnection, Observer } from '../client/cache/entry.ts'
import { isBlockedByPatch } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import { startAbortTimer } from '../platform/timer.ts'
import { resolveStream } from '../stream/resolve/resolve-stream.ts'
import { FeedSubscription } from './feed-subscription.ts'
import { isEnabled, type Feed } from './options.ts'

/**
 * Decides when an entry subscribes to a feed, and to which: the feed of its oldest handle that has
 * one.
 */
export class LiveEntry implements LiveConnection {
  readonly #clientState: ClientState
  readonly #entry: Entry
  readonly #feeds = new Map<Observer, Feed>()
  #subscription: FeedSubscription | undefined
  /** An earlier subscription changed the data, and no fetch has replaced it since. */
  #wasEdited = false
  /** An ended subscription, to be replaced once the entry's fetch has settled. */
  #toReopen: FeedSubscription | undefined
  #cancelDelayedChoice: (() => void) | undefined

  constructor(clientState: ClientState, entry: Entry) {
    this.#clientState = clientState
    this.#entry = entry
  }

  get isLive(): boolean {
    return !!this.#subscription?.isLive
  }

  get isSubscribed(): boolean {
    return !!this.#subscription && !this.#subscription.hasEnded
  }

  get isEdited(): boolean {
    return this.#wasEdited || !!this.#subscription?.isEdited
  }

  follow(observer: Observer): void {
    const feed = observer.isActive && (observer.resolved.options.live as Feed | undefined)
    if (!feed || !isEnabled(feed)) return this.leave(observer)
    this.#feeds.set(observer, feed)
    this.#chooseFeed()
  }

  /**
   * The feed closes only after this task, because StrictMode and route changes listen again at
   * once.
   */
  leave(observer: Observer): void {
    if (!this.#feeds.delete(observer)) return
    if (this.#clientState.isDisposed) return
    this.#cancelDelayedChoice ??= startAbortTimer(0, () => this.#chooseFeed())
  }

  onAnswer(activeFetch: ActiveFetch, data: unknown): unknown {
    if (!activeFetch.pageDirection) this.#wasEdited = false
    return this.#subscription ? this.#subscription.onAnswer(activeFetch, data) : data
  }

  onRestore(): void {
    this.#subscription?.onRestore()
  }

  /**
   * Reopens an ended feed once the fetch settles. Any sooner, an `onError` that refetches could
   * spin.
   */
  reopen(): void {
    if (!this.#subscription?.hasEnded) return
    this.#toReopen = this.#subscription
    notifyEntry(this.#clientState, this.#entry)
  }

  update(): void {
    const clientState = this.#clientState
    const old = this.#subscription
    if (this.#entry.data === undefined) this.#wasEdited = false
    if (clientState.isDisposed) return this.#cancelDelayedChoice?.()
    if (old?.epoch.isOver) {
      const { isPaused } = clientState.epoch
      this.#subscription = this.#feeds.size
        ? new FeedSubscription(clientState, this.#entry, old.feed, old.resolved, isPaused)
        : undefined
    } else if (
      old &&
      old === this.#toReopen &&
      !this.#entry.activeFetch &&
      !isBlockedByPatch(this.#entry)
    ) {
      this.#wasEdited = this.isEdited
      this.#toReopen = undefined
      this.#subscription = new FeedSubscription(
        clientState,
        this.#entry,
        old.feed,
        old.resolved,
        false,
      )
    }
    this.#subscription?.update()
  }

  #chooseFeed(): void {
    this.#cancelDelayedChoice?.()
    this.#cancelDelayedChoice = undefined
    const clientState = this.#clientState
    const old = this.#subscription
    const [feed] = this.#feeds.values()
    if (feed === old?.feed || clientState.isDisposed) return
    const resolved = feed && resolveStream(clientState, feed.stream)
    if (feed && resolved && old?.takeOver(feed, resolved)) return

    this.#wasEdited = this.isEdited
    const next =
      feed && resolved && new FeedSubscription(clientState, this.#entry, feed, resolved, false)
    this.#subscription = next
    old?.close()
    // With `since`, the feed connects after the entry's fetch. The handle starts that later in this
    // task.
    if (feed?.rules.since) void Promise.resolve().then(() => this.update())
    else this.update()
    if (old) notifyEntry(clientState, this.#entry)
  }
}
