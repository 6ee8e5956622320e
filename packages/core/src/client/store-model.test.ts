import * as fc from 'fast-check'
import { getEventListeners } from 'node:events'
import { setImmediate } from 'node:timers/promises'
import { afterEach, expect, it, vi } from 'vitest'
import { checkData, checkRest, checkStep } from '../../../../test/model/rules.ts'
import { NAMES, World } from '../../../../test/model/world.ts'
import { stubPage } from '../../../../test/support/page.ts'

const RUNS = Number(process.env.MODEL_RUNS ?? 3000)
const SEED = Number(process.env.MODEL_SEED ?? 1)

const pickFrom = (list, pick) => list[pick % list.length]
const onExchange =
  (act) =>
  (world, { pick }) =>
    world.server.open.length && act(world, pickFrom(world.server.open, pick))

/** Each step, after how often it is drawn. */
const STEPS = {
  subscribe: [4, (world, { name, flag }) => world.watch(name, flag && 1000)],
  unsubscribe: [2, unsubscribe],
  query: [1, (world, { name }) => world.expectToSettle(world.client.query(world.options(name)))],
  refetch: [
    1,
    (world, { pick }) => world.expectToSettle(pickFrom(world.watchers, pick)?.handle.refetch()),
  ],
  nextPage: [
    2,
    (world, { pick }) =>
      world.expectToSettle(pickFrom(world.watchers, pick)?.handle.fetchNextPage?.()),
  ],
  invalidate: [4, invalidate],
  ensure: [1, (world, { name }) => world.expectToSettle(world.client.ensure(world.options(name)))],
  push: [
    5,
    (world, { name, pick }) =>
      world.push(name, pickFrom(['value', 'updater', 'updateAll', 'entity'], pick)),
  ],
  write: [
    5,
    (world, { name, flag, pick }) =>
      world.write(name, {
        queue: flag ? 'line' : undefined,
        by: pickFrom(['name', 'filter', 'entity', 'name'], pick),
        isExact: pick % 3 > 1,
      }),
  ],
  cancel: [1, cancel],
  remove: [1, (world, { name }) => world.client.remove({ key: [name] })],
  reset: [1, reset],
  tick: [4, (world, { flag }) => elapse(world, flag ? 1000 : 1)],
  jump: [
    1,
    (_, { pick }) =>
      vi.setSystemTime(Date.now() + pickFrom([-3_600_000, -1500, 1500, 3_600_000], pick)),
  ],
  process: [4, onExchange((_, exchange) => exchange.process())],
  succeed: [10, onExchange((world, exchange) => world.succeed(exchange))],
  fail: [3, onExchange((world, exchange) => world.fail(exchange))],
}

function unsubscribe(world, { pick }) {
  const [watcher] = world.watchers.splice(pick % world.watchers.length, 1)
  watcher?.leave()
  // Its poll of data that is still fresh may be given up.
  world.askedFor.delete(watcher?.name)
}

function elapse(world, ms) {
  world.elapsed += ms
  vi.advanceTimersByTime(ms)
}

function invalidate(world, { name }) {
  // Someone else adds an item, which only a fetch can bring.
  const resource = world.server.resource(name)
  resource.items = [...resource.items, -++resource.version]
  world.excused.delete(name)
  world.expectToSettle(world.client.invalidate({ key: [name] }))
}

function cancel(world, { name }) {
  world.excused.add(name)
  world.client.cancel({ key: [name] })
}

function reset(world) {
  world.server.session++
  world.writes = []
  world.excused.clear()
  world.askedFor.clear()
  world.expectToSettle(world.client.reset())
}

const step = fc.record({
  type: fc.oneof(
    ...Object.entries(STEPS).map(([type, [weight]]) => ({ weight, arbitrary: fc.constant(type) })),
  ),
  name: fc.nat(),
  pick: fc.nat(),
  flag: fc.boolean(),
  // A step may follow the last in the same task, a few microtasks later, or in a task of its own.
  pause: fc.constantFrom('task', 'task', 0, 1, 4, 9),
})

/** Fewer names make steps meet more often. */
const names = fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: 2 })

async function play(page, inPlay, steps) {
  // The store would log a listener's failure and go on, so it is kept for later.
  const failures = []
  const world = new World((...args) => {
    try {
      checkData(...args)
    } catch (failure) {
      failures.push(failure)
    }
  })
  try {
    for (const { type, name, pause, ...details } of steps) {
      STEPS[type][1](world, { name: pickFrom(inPlay, name), ...details })
      if (pause === 'task') await setImmediate()
      else for (let turn = 0; turn < pause; turn++) await Promise.resolve()
      checkStep(world)
    }
    await comeToRest(world)
    checkRest(world)
    if (failures.length) throw failures[0]
  } finally {
    world.client.dispose()
  }
  await setImmediate()
  expect(vi.getTimerCount()).toBe(0)
  expect(getEventListeners(page.window, 'online')).toEqual([])
  expect(getEventListeners(page.window, 'focus')).toEqual([])
  expect(getEventListeners(page.document, 'visibilitychange')).toEqual([])
}

async function comeToRest(world) {
  await setImmediate()
  // Long enough for a retry that is waiting to be sent.
  elapse(world, 1000)
  await setImmediate()
  for (let replies = 0; world.server.open.length || world.client.stats().inFlight; replies++) {
    if (replies > 1000) throw new Error('the client never stops fetching')
    // With no request open, a fetch is waiting for updaters to stop.
    if (world.server.open.length) world.succeed(world.server.open[0])
    else elapse(world, 250)
    await setImmediate()
    checkStep(world)
  }
}

afterEach(() => void vi.useRealTimers())

it(`keeps its rules through ${RUNS} random interleavings`, { timeout: 0 }, async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] })
  const logged = vi.spyOn(console, 'error')
  const page = stubPage()
  const sequence = fc.array(step, { maxLength: 60, size: 'max' })
  const property = fc.asyncProperty(names, sequence, (...args) => play(page, ...args))
  await fc.assert(property, { numRuns: RUNS, seed: SEED })
  expect(logged).not.toHaveBeenCalled()
})
