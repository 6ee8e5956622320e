import { announce } from '../client/cache.ts'
import { isHeld, type Entry, type Flight, type LiveLink, type Observer } from '../client/entry.ts'
import type { Store } from '../client/store.ts'
import { startAbortTimer } from '../http/timer.ts'
import { resolveTarget } from '../stream/plan.ts'
import { isEnabled, type Feed } from './options.ts'
import { Subscription } from './subscription.ts'

/** Decides when an entry subscribes to a feed, and to which: that of its oldest handle with one. */
export class LiveEntry implements LiveLink {
  readonly #store: Store
  readonly #entry: Entry
  readonly #feeds = new Map<Observer, Feed>()
  #subscription: Subscription | undefined
  #wasEdited = false
  /** An ended subscription, to be replaced once the entry's fetch has settled. */
  #toReopen: Subscription | undefined
  #cancelLeaving: (() => void) | undefined

  constructor(store: Store, entry: Entry) {
    this.#store = store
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
    const feed = observer.isActive && (observer.source.options.live as Feed | undefined)
    if (!feed || !isEnabled(feed)) return this.leave(observer)
    this.#feeds.set(observer, feed)
    this.#choose()
  }

  /** Waits out the task first, because StrictMode and route changes come right back. */
  leave(observer: Observer): void {
    if (!this.#feeds.delete(observer)) return
    if (this.#store.isDisposed) return
    this.#cancelLeaving ??= startAbortTimer(0, () => this.#choose())
  }

  onAnswer(flight: Flight, data: unknown): unknown {
    if (!flight.part) this.#wasEdited = false
    return this.#subscription ? this.#subscription.onAnswer(flight, data) : data
  }

  onRestore(): void {
    this.#subscription?.onRestore()
  }

  /** It waits for the fetch, so an `onError` that refetches cannot spin on a feed that fails at once. */
  reopen(): void {
    if (!this.#subscription?.hasEnded) return
    this.#toReopen = this.#subscription
    announce(this.#store, this.#entry)
  }

  update(): void {
    const store = this.#store
    const old = this.#subscription
    if (this.#entry.data === undefined) this.#wasEdited = false
    if (store.isDisposed) return this.#cancelLeaving?.()
    if (old?.epoch.isOver) {
      const { isPaused } = store.epoch
      this.#subscription = this.#feeds.size
        ? new Subscription(store, this.#entry, old.feed, old.target, isPaused)
        : undefined
    } else if (old && old === this.#toReopen && !this.#entry.flight && !isHeld(this.#entry)) {
      this.#wasEdited = this.isEdited
      this.#toReopen = undefined
      this.#subscription = new Subscription(store, this.#entry, old.feed, old.target, false)
    }
    this.#subscription?.update()
  }

  #choose(): void {
    this.#cancelLeaving?.()
    this.#cancelLeaving = undefined
    const store = this.#store
    const old = this.#subscription
    const [feed] = this.#feeds.values()
    if (feed === old?.feed || store.isDisposed) return
    const target = feed && resolveTarget(store.defaults, feed.stream)
    if (feed && target && old?.takeOver(feed, target)) return

    this.#wasEdited = this.isEdited
    const next = feed && target && new Subscription(store, this.#entry, feed, target, false)
    this.#subscription = next
    old?.close()
    // With `since` it connects after the snapshot, and the handle has yet to ask for one.
    if (feed?.rules.since) void Promise.resolve().then(() => this.update())
    else this.update()
    if (old) announce(store, this.#entry)
  }
}
