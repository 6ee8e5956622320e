// The kinds of work that an app starts, in options that core and both bindings take.

import {
  createClient,
  dehydrate,
  entity,
  infiniteQueryOptions,
  liveFeed,
  toList,
  type DehydratedState,
} from '@tidewell/core'
import type { App } from './app.ts'

/** Every response is a copy of one record. */
const owned = entity((value) => value.owner && 'any')

export const URLS = ['/me', '/inbox']

export function queryOf(app: App): any {
  const { scheduler } = app
  const url = scheduler.pick(URLS)
  const tags = scheduler.oneIn(3) ? (data: any) => [String(data.owner)] : undefined
  const live = scheduler.oneIn(4) ? feedOf(app) : undefined
  if (!scheduler.oneIn(4)) return { url, tags, live }
  // An SDK that ignores its signal.
  const fetcher = async () => {
    const owner = app.marker
    await scheduler.gate()
    if (scheduler.oneIn(5)) throw Object.assign(new Error(owner), { status: 400 })
    return { owner }
  }
  return { key: ['sdk', url], fetcher, tags, live }
}

export const pages = infiniteQueryOptions<any, number>({
  request: (page) => ({ url: '/pages', query: { page } }),
  initialPageParam: 1,
  getNextPageParam: (_, { pageParam }) => pageParam + 1,
})

/** A subscription of an SDK that ignores its signal. */
function sourceOf(app: App) {
  const { scheduler } = app
  async function* subscribe(owner: string) {
    for (let left = 1 + scheduler.below(3); left; left--) {
      await scheduler.gate()
      if (scheduler.oneIn(6)) throw new Error(owner)
      yield { owner }
    }
  }
  const fetcher = async () => {
    const events = subscribe(app.marker)
    await scheduler.maybeGate()
    return events
  }
  return { key: scheduler.pick([['feed'], undefined]), fetcher }
}

export function streamOf(app: App): any {
  const request = { url: '/feed', method: app.scheduler.pick(['GET', 'POST']) }
  return {
    ...(app.scheduler.oneIn(3) ? sourceOf(app) : request),
    collect: toList(),
    reconnect: { limit: 1, delay: 50, jitter: false },
    onEvent: (event: unknown) => app.hear('onEvent', event),
  }
}

function feedOf(app: App) {
  const { scheduler } = app
  const apply = (data: any, event: unknown) => {
    app.see('apply', [data, event])
    return { ...data, event }
  }
  const since = (data: any) => (app.see('since', data), data.owner)
  const rules = scheduler.pick([{}, { apply }, { apply }, { apply, since }])
  return liveFeed({ ...streamOf(app), collect: undefined }, rules)
}

export function mutationOf(app: App): any {
  const { scheduler, client } = app
  const slowly =
    (place: string) =>
    (...args: unknown[]) => {
      app.see(place, args)
      // A success that changes the user, even through a listener, is a login and keeps its state.
      const { cutsFromListener } = app
      app.cutsFromListener = false
      client.setData('/inbox', { saved: args })
      app.cutsFromListener = cutsFromListener
      return scheduler.maybeGate(2)
    }
  const isLate = scheduler.oneIn(3)
  return {
    request: (note: string) => ({ url: `/notes/${note}`, method: 'PUT', body: { note } }),
    async optimistic(note: string, patch: any) {
      if (isLate) await scheduler.gate()
      patch('/me', (data: object) => ({ ...data, note }))
      patch.all(owned('any'), (record: object) => ({ ...record, note }))
    },
    invalidates: ['/inbox'],
    queue: scheduler.pick([undefined, 'notes']),
    durable: !!app.queue && scheduler.oneIn(2),
    onSuccess: slowly('onSuccess'),
    onError: slowly('onError'),
    onSettled: slowly('onSettled'),
  }
}

/** What a server would send with the current user's page. */
export function stateOf(app: App): DehydratedState {
  const server = createClient({ scope: app.client.scope })
  server.setData({ url: app.scheduler.pick(URLS), tags: [app.marker] }, { owner: app.marker })
  const state = dehydrate(server)
  server.dispose()
  return state
}

/** Shows the app what a call gives. Once the user has changed, that goes only to its own caller. */
export function call(app: App, place: string, promise: Promise<unknown>): void {
  const { cuts } = app
  const see = (outcome: unknown) => cuts === app.cuts && app.see(place, outcome)
  promise.then(see, see)
}
