// One page, used by one user after another. Everything that the app is given goes through `see`.

import { inspect } from 'node:util'
import { createClient, type Client, type ClientOptions } from '@tidewell/core'
import { bearerAuth, dedupe, httpCache, limitConcurrency } from '@tidewell/core/middleware'
import { outbox, persist, syncTabs } from '@tidewell/core/offline'
import { vi } from 'vitest'
import { leakIn, markerOf, markersIn } from './markers.ts'
import { createFetch, slowChannels, slowStorage } from './platform.ts'
import type { Scheduler } from './scheduler.ts'

const BASE = 'http://api.test'

export class App {
  readonly scheduler: Scheduler
  readonly client: Client
  readonly leaks: string[] = []
  readonly queue: ReturnType<typeof outbox> | undefined
  /** Another tab, which follows a logout but not a change of scope. */
  readonly otherTab: Client | undefined
  user = 1
  /** Counts the cuts, so that a caller can tell whether its own user is still there. */
  cuts = 0
  /** The next event or state that the app is given makes it change the user, from that listener. */
  cutsFromListener = false
  #isCutting = false
  #lastUser = 1
  #token = markerOf(1)
  /** Whose each scope is. A reset gives its scope to a new user. */
  readonly #owners = new Map<string | undefined, number>()
  readonly #stored: ReturnType<typeof slowStorage>

  constructor(scheduler: Scheduler) {
    this.scheduler = scheduler
    this.#stored = slowStorage(scheduler)
    const { storage } = this.#stored
    const scope = scheduler.pick([undefined, 'first'])
    this.#owners.set(scope, 1)
    const onSend = (sent: unknown) => this.see('a request', sent)
    vi.stubGlobal(
      'fetch',
      createFetch(scheduler, () => markerOf(this.user), onSend),
    )
    vi.stubGlobal('BroadcastChannel', slowChannels(scheduler))

    const onOutcome = (...args: unknown[]) => this.see("the outbox's callback", args)
    this.queue = scheduler.oneIn(2)
      ? outbox({ storage, onSuccess: onOutcome, onError: onOutcome })
      : undefined
    const hasTabs = scheduler.oneIn(4)
    this.client = createClient({
      ...this.#credentials(),
      baseUrl: BASE,
      scope,
      staleTime: scheduler.pick([0, 60_000]),
      keepPreviousData: scheduler.oneIn(2),
      retry: { limit: 1, delay: 50, jitter: false, onRetry: (error) => this.see('onRetry', error) },
      onError: (error) => this.hear('onError', error),
      plugins: [
        scheduler.oneIn(2) && persist({ storage }),
        this.queue,
        hasTabs && syncTabs(),
      ].filter((plugin) => !!plugin),
    })
    this.client.on((event) => this.hear('an event', event))
    this.client.on((event) => this.see('a later listener', event))
    this.queue?.writes.listen((writes) => this.see('the queued writes', writes))
    this.otherTab = hasTabs ? this.#openOtherTab(scope) : undefined
  }

  get marker(): string {
    return markerOf(this.user)
  }

  /** While the cut is being made, the last user's work is still being told that it has ended. */
  see(place: string, value: unknown): void {
    if (!this.#isCutting) this.leaks.push(...leakIn(place, value, this.user))
  }

  /** Like `see`, for a listener that may log out. */
  hear(place: string, value: unknown): void {
    this.see(place, value)
    if (this.cutsFromListener && !this.#isCutting) this.cut()
  }

  readonly #awaited = new Set<Promise<unknown>>()

  /** Sees what a promise resolves to, unless it had resolved by a cut, when it cannot be called back. */
  seeResult(place: string, promise: Promise<unknown> | undefined): void {
    if (!promise) return
    this.#awaited.add(promise)
    void promise.then((value) => this.#awaited.delete(promise) && this.see(place, value))
  }

  /** Changes the user or the scope. */
  cut(): void {
    const { scheduler, client } = this
    const kind = scheduler.pick(['reset', 'reset', 'next user', 'language', 'return'] as const)
    const unused = `scope ${this.cuts}`
    let scope: string | undefined = unused
    if (kind === 'return') scope = scheduler.pick([...this.#owners.keys()])
    if (kind === 'reset' && !scheduler.oneIn(3)) scope = client.scope
    const ended = {
      user: this.user,
      scopes: [...this.#owners.values()].filter((user) => user === this.user),
    }

    if (kind === 'return') this.user = this.#owners.get(scope)!
    else if (kind !== 'language') this.user = ++this.#lastUser
    this.#owners.set(scope, this.user)
    this.#token = this.marker
    for (const promise of this.#awaited)
      if (!inspect(promise).includes('<pending>')) this.#awaited.delete(promise)
    this.cutsFromListener = false
    this.cuts++
    this.#isCutting = true
    if (kind !== 'reset') client.setScope(scope)
    else void client.reset({ scope, refetch: !scheduler.oneIn(3) })
    this.#isCutting = false
    // The queued writes of a user's other scopes are kept for those.
    if (kind === 'reset') this.#wiped.set(ended.user, ended.scopes.length > 1)
    this.#wiped.delete(this.user)
  }

  /** The users who were logged out and have not come back, and whether their writes may remain. */
  readonly #wiped = new Map<number, boolean>()

  checkStorage(): void {
    for (const { key, value } of this.#stored.contents()) {
      for (const [user, keepsWrites] of this.#wiped) {
        if (keepsWrites && key.startsWith('outbox')) continue
        if (markersIn(value).includes(markerOf(user)))
          this.leaks.push(`${key} holds ${markerOf(user)}`)
      }
    }
  }

  close(): void {
    this.client.dispose()
    this.otherTab?.dispose()
  }

  /** The user is known by a cookie, and perhaps by a header or a token too. */
  #credentials(): ClientOptions {
    const { scheduler } = this
    const read = async () => (await scheduler.maybeGate(), this.#token)
    const returnsToken = scheduler.oneIn(2)
    const auth = bearerAuth({
      token: read,
      refresh: async ({ signal }) => {
        const renewed = `${this.marker} renewed`
        await scheduler.gate()
        if (scheduler.oneIn(4)) throw new Error(renewed)
        if (returnsToken) return renewed
        if (!signal.aborted) this.#token = renewed
        return undefined
      },
      onError: (error) => this.see("bearerAuth's onError", error),
    })
    const cache = httpCache({
      storage: this.#stored.storage,
      onUpdate: (_, request) => this.see('onUpdate', request.headers),
    })
    const way = scheduler.pick(['cookie', 'headers', 'token'])
    const middleware = [
      scheduler.oneIn(2) && cache,
      scheduler.oneIn(3) && dedupe({ window: '1m' }),
      scheduler.oneIn(3) && limitConcurrency({ max: 2 }),
    ].filter((layer) => !!layer)
    if (way === 'token') middleware.splice(scheduler.below(middleware.length + 1), 0, auth)
    const headers = async () => ({ authorization: await read() })
    return { middleware, headers: way === 'headers' ? headers : undefined }
  }

  #openOtherTab(scope: string | undefined): Client {
    let user = 1
    const follow = (tab: Client) => ({ onReset: () => void (user = this.#owners.get(tab.scope)!) })
    const fetch = createFetch(
      this.scheduler,
      () => markerOf(user),
      () => {},
    )
    const options = { baseUrl: BASE, scope, cache: 'no-store', retry: false, fetch } as const
    return createClient({ ...options, plugins: [syncTabs(), follow] })
  }
}
