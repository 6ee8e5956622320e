// @vitest-environment jsdom

// Random work of every kind is cut at random points by `reset()` or `setScope()`. From then on,
// nothing that the app is given or sends may hold the marker of another user.

import { setImmediate } from 'node:timers/promises'
import { hydrate, inspect, streamEvents, type DehydratedState } from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import { freezeClock } from '../support/real-io.ts'
import { App } from './app.ts'
import { playAll, type Scheduler } from './scheduler.ts'
import { plainView, reactView, vueView, type View } from './views.ts'
import { call, queryOf, stateOf, URLS } from './work.ts'

async function play(scheduler: Scheduler): Promise<string[]> {
  const app = new App(scheduler)
  const { client } = app
  const views: View[] = []
  const states: DehydratedState[] = []
  const someState = () => {
    if (!states.length || scheduler.oneIn(2)) return states[states.push(stateOf(app)) - 1]
    return structuredClone(scheduler.pick(states))
  }
  const newView = scheduler.pick([
    plainView,
    plainView,
    vueView,
    () => reactView(app, scheduler.oneIn(3) ? someState() : undefined),
  ])
  const use = (view: View) => {
    const { mutate, start, fetchNextPage, refetch } = view.methods()
    if (mutate) mutate(app.marker, { onSettled: (...args: unknown[]) => app.see('a call', args) })
    // These resolve to a handle's state, whoever asked.
    else app.seeResult('a method', (start ?? fetchNextPage ?? refetch)?.())
  }
  const readFeed = async () => {
    const { cuts } = app
    let late = 0
    for await (const event of streamEvents(client.http, { url: '/feed', reconnect: false })) {
      // One event may have been handed over a moment before the cut.
      if (cuts === app.cuts || late++) app.see('streamEvents', event)
    }
  }
  const actions = [
    () => views.push(newView(app)),
    () => views.push(newView(app)),
    () => use(scheduler.pick(views)),
    () => use(scheduler.pick(views)),
    () => use(scheduler.pick(views)),
    () => scheduler.pick(views).toggle(),
    () => call(app, 'client.query', client.query(queryOf(app))),
    () => call(app, 'client.ensure', client.ensure(queryOf(app))),
    () => call(app, 'http.get', client.http.get(scheduler.pick(URLS))),
    () => call(app, 'http.put', client.http.put(`/notes/${app.marker}`, {})),
    () =>
      call(
        app,
        'http.fetch',
        client.http.fetch(`/notes/${app.marker}`).then((each) => each.text()),
      ),
    () => call(app, 'streamEvents', readFeed()),
    () => hydrate(client, someState()),
    () => void client.invalidate(),
    () => void app.otherTab?.query(scheduler.pick(URLS)).catch(() => {}),
    () => vi.advanceTimersByTime(scheduler.pick([20, 60, 300])),
  ]
  const look = async () => {
    // Long enough for a framework to render.
    await setImmediate()
    for (const view of views) app.see('a view', view.read())
    app.see('the cache', inspect(client))
  }
  const work = async (steps: number) => {
    for (let step = 0; step < steps; step++) {
      scheduler.pick(actions)()
      if (!scheduler.oneIn(4)) await scheduler.step()
    }
  }

  views.push(newView(app))
  for (let cuts = scheduler.pick([1, 1, 2]); cuts; cuts--) {
    await work(2 + scheduler.below(9))
    if (scheduler.oneIn(4)) app.cutsFromListener = true
    else app.cut()
    if (scheduler.oneIn(2)) await look()
  }
  await work(scheduler.below(5))
  await scheduler.finish()
  app.cutsFromListener = false
  await look()
  await scheduler.finish()
  app.checkStorage()
  for (const view of views) view.close()
  app.close()
  await scheduler.finish()
  return app.leaks
}

test("no user of a page is given anything of another's", { timeout: 0 }, async () => {
  freezeClock()
  const logged = vi.spyOn(console, 'error')
  expect(await playAll(400, play)).toEqual([])
  expect(logged).not.toHaveBeenCalled()
})
