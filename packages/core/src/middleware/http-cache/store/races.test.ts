import { setImmediate } from 'node:timers/promises'
import { createClient, settle } from '@tidewell/core'
import { httpCache } from '@tidewell/core/middleware'
import { memoryStorage } from '@tidewell/core/storage'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const action = fc.record({
  kind: fc.constantFrom('get', 'get', 'get', 'reload', 'put', 'delete', 'clear', 'reset'),
  url: fc.constantFrom('/a', '/b', '/c'),
  user: fc.constantFrom('ann', 'bob'),
  /** How many pending steps of the network and the storage finish before the next action. */
  steps: fc.nat(8),
})

/** A network and a storage whose every step waits its turn, in the order that `picks` gives. */
function createWorld(picks, failEvery) {
  const waiting = []
  const turn = () => new Promise((resolve) => waiting.push(resolve))
  const memory = memoryStorage()
  let calls = 0
  let turns = 0
  const slowly =
    (name) =>
    async (...args) => {
      await turn()
      if (++calls % failEvery === 0) throw new Error('the storage failed')
      const result = memory[name](...args)
      await turn()
      return result
    }
  const world = {
    memory,
    clock: 0,
    storage: Object.fromEntries(Object.keys(memory).map((name) => [name, slowly(name)])),
    fetch: async ({ headers }) => {
      const body = { user: headers.get('authorization'), readAt: ++world.clock }
      await turn()
      return Response.json(body, { headers: { 'cache-control': 'max-age=600' } })
    },
    async run(steps) {
      for (await setImmediate(); steps-- && waiting.length; await setImmediate()) {
        waiting.splice(picks[turns++ % picks.length] % waiting.length, 1)[0]()
      }
    },
  }
  return world
}

async function play(actions, picks, failEvery) {
  const world = createWorld(picks, failEvery)
  const cache = httpCache({ storage: world.storage, maxEntries: 3, storageTimeout: Infinity })
  const client = createClient({
    baseUrl: 'http://api.test',
    middleware: [cache],
    fetch: world.fetch,
  })
  /** By URL: nothing that the server read before this may be served. */
  const floors = { '/a': 0, '/b': 0, '/c': 0 }
  const raise = (at, ...urls) => urls.forEach((url) => (floors[url] = Math.max(floors[url], at)))
  const faults = []

  async function act({ kind, url, user }) {
    const [at, floor] = [world.clock, floors[url]]
    const options = {
      headers: { authorization: user },
      cache: kind === 'reload' ? kind : undefined,
    }
    if (kind === 'put')
      return client.http.put(url, {}, options).then(({ readAt }) => raise(readAt, url))
    if (kind === 'delete') return (raise(at, url), cache.delete(url))
    if (kind === 'clear') return (raise(at, ...Object.keys(floors)), cache.clear())
    if (kind === 'reset') return (raise(at, ...Object.keys(floors)), client.reset())
    const [data, error] = await settle(client.http.get(url, options))
    if (error ? error.kind !== 'aborted' : data.user !== user || data.readAt <= floor) {
      faults.push({ url, user, floor, data, error })
    }
  }

  const started = []
  for (const each of actions) {
    started.push(act(each).catch(() => {}))
    await world.run(each.steps)
  }
  await Promise.all([world.run(Infinity), ...started])
  const stored = world.memory.keys().length
  // An eviction can fail too.
  if (failEvery === Infinity && stored > 3) faults.push({ stored })
  return faults
}

test.each([
  ['works', Infinity],
  ['fails now and then', 7],
])(
  "in any order of events, with a storage that %s, no read fails or gets an outdated or another user's body",
  async (_, failEvery) => {
    const actions = fc.array(action, { minLength: 15, maxLength: 40 })
    const picks = fc.array(fc.nat(5), { minLength: 50, maxLength: 50 })
    const property = fc.asyncProperty(actions, picks, async (list, order) => {
      expect(await play(list, order, failEvery)).toEqual([])
    })
    await fc.assert(property, { seed: 9111, numRuns: 100 })
  },
)
