import { notifyEntry } from '../client/cache/cache.ts'
import {
  isBlockedByPatch,
  type ActiveFetch,
  type Entry,
  type LiveConnection,
  type Observer,
} from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
import { startAbortTimer } from '../platform/timer.ts'
import { resolveStream } from '../stream/resolve/resolve-stream.ts'
import { isEnabled, type Feed } from './options.ts'
import { Subscription } from './subscription.ts'

/** Decides when an entry subscribes to a feed, and to which: that of its oldest handle with one. */
export class LiveEntry implements LiveConnection {
  readonly #clientState: ClientState
  readonly #entry: Entry
  readonly #feeds = new Map<Observer, Feed>()
  #subscription: Subscription | undefined
  #wasEdited = false
  /** An ended subscription, to be replaced once the entry's fetch has settled. */
  #toReopen: Subscription | undefined
  #cancelLeaving: (() => void) | undefined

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
    this.#choose()
  }

  /** Waits out the task first, because StrictMode and route changes come right back. */
  leave(observer: Observer): void {
    if (!this.#feeds.delete(observer)) return
    if (this.#clientState.isDisposed) return
    this.#cancelLeaving ??= startAbortTimer(0, () => this.#choose())
  }

  onAnswer(activeFetch: ActiveFetch, data: unknown): unknown {
    if (!activeFetch.part) this.#wasEdited = false
    return this.#subscription ? this.#subscription.onAnswer(activeFetch, data) : data
  }

  onRestore(): void {
    this.#subscription?.onRestore()
  }

  /** It waits for the fetch, so an `onError` that refetches cannot spin on a feed that fails at once. */
  reopen(): void {
    if (!this.#subscription?.hasEnded) return
    this.#toReopen = this.#subscription
    notifyEntry(this.#clientState, this.#entry)
  }

  update(): void {
    const clientState = this.#clientState
    const old = this.#subscription
    if (this.#entry.data === undefined) this.#wasEdited = false
    if (clientState.isDisposed) return this.#cancelLeaving?.()
    if (old?.epoch.isOver) {
      const { isPaused } = clientState.epoch
      this.#subscription = this.#feeds.size
        ? new Subscription(clientState, this.#entry, old.feed, old.resolved, isPaused)
        : undefined
    } else if (
      old &&
      old === this.#toReopen &&
      !this.#entry.activeFetch &&
      !isBlockedByPatch(this.#entry)
    ) {
      this.#wasEdited = this.isEdited
      this.#toReopen = undefined
      this.#subscription = new Subscription(clientState, this.#entry, old.feed, old.resolved, false)
    }
    this.#subscription?.update()
  }

  #choose(): void {
    this.#cancelLeaving?.()
    this.#cancelLeaving = undefined
    const clientState = this.#clientState
    const old = this.#subscription
    const [feed] = this.#feeds.values()
    if (feed === old?.feed || clientState.isDisposed) return
    const resolved = feed && resolveStream(clientState, feed.stream)
    if (feed && resolved && old?.takeOver(feed, resolved)) return

    this.#wasEdited = this.isEdited
    const next =
      feed && resolved && new Subscription(clientState, this.#entry, feed, resolved, false)
    this.#subscription = next
    old?.close()
    // With `since` it connects after the snapshot, and the handle has yet to ask for one.
    if (feed?.rules.since) void Promise.resolve().then(() => this.update())
    else this.update()
    if (old) notifyEntry(clientState, this.#entry)
  }
}
