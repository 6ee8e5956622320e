import { setTimeout as pause } from 'node:timers/promises'
import { Agent, fetch as undiciFetch, interceptors } from 'undici'
import { createHttp } from '../../../packages/core/src/index.ts'
import { httpCache } from '../../../packages/core/src/middleware/index.ts'
import { messageOf, type Suite } from '../suite.ts'
import { readDefinitions, type Definition } from './definitions.ts'
import { startOrigin } from './origin.ts'
import { runTest, type Fetch } from './run-test.ts'

const KINDS = ['required', 'optimal'] as const
const TOTAL = { required: 137, optimal: 77 }
const TARGET = { required: 130, optimal: 65 }

type Score = typeof TOTAL

export const httpCacheSuite: Suite = {
  folder: 'http-cache',
  async run(folder) {
    const tests = await readDefinitions(folder)
    const faults = await runAll(
      tests,
      createHttp({ retry: false, middleware: [httpCache()] }).fetch,
    )
    for (const { id, kind = 'required' } of tests) {
      if (kind !== 'check' && faults.has(id)) console.log(`  ${kind} ${id}: ${faults.get(id)}`)
    }
    const all = scoreOf(tests, new Map())
    const own = scoreOf(tests, faults)
    const undici = scoreOf(tests, await runUndici(tests))
    const none = scoreOf(tests, await runAll(tests, fetch))

    const misses = KINDS.flatMap((kind) => [
      all[kind] !== TOTAL[kind] && `found ${all[kind]} of the ${TOTAL[kind]} ${kind} tests`,
      own[kind] < TARGET[kind] && `${own[kind]} ${kind} tests pass; the target is ${TARGET[kind]}`,
      none[kind] >= undici[kind] && `the ${kind} tests cannot tell a cache from none`,
    ])
    const score =
      `HTTP cache ${own.required} of ${all.required} required and ${own.optimal} of ${all.optimal} optimal ` +
      `(undici ${undici.required} and ${undici.optimal}, no cache ${none.required} and ${none.optimal})`
    return { score, misses: misses.filter((miss) => miss !== false) }
  },
}

async function runUndici(tests: Definition[]): Promise<Map<string, string>> {
  const agent = new Agent()
  const dispatcher = agent.compose(interceptors.cache({ type: 'private' }))
  // Its types are its own copies of the platform's.
  const send = undiciFetch as unknown as Fetch
  try {
    return await runAll(tests, (url, init) => send(url, { ...init, dispatcher } as RequestInit))
  } finally {
    await agent.destroy()
  }
}

/** Runs the tests side by side. Gives why each failed, be it only that one it depends on did. */
async function runAll(tests: Definition[], send: Fetch): Promise<Map<string, string>> {
  const origin = await startOrigin()
  const faults = new Map<string, string>()
  const runs = tests.map(async ({ id, requests }, index) => {
    // Some responses are fresh for only two seconds, which a burst on a busy machine could use up.
    await pause(index * 10)
    await runTest(origin.add(requests), send).catch((thrown) => faults.set(id, messageOf(thrown)))
  })
  await Promise.all(runs)
  origin.close()

  // A map's iterator visits what is added meanwhile, so this follows chains to their ends.
  for (const failed of faults.keys()) {
    for (const { id, depends_on: needs } of tests) {
      if (needs?.includes(failed) && !faults.has(id)) faults.set(id, `it depends on ${failed}`)
    }
  }
  return faults
}

function scoreOf(tests: Definition[], faults: Map<string, string>): Score {
  const passed = tests.filter(({ id }) => !faults.has(id)).map(({ kind = 'required' }) => kind)
  const count = (wanted: string) => passed.filter((kind) => kind === wanted).length
  return { required: count('required'), optimal: count('optimal') }
}
