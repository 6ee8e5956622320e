// Mixes queries, writes and streams against a failing server: `run.ts [--operations N] [--seed N]`.
// A wrong result or an unhandled rejection ends the process with an error.

import { createClient, createQuery } from '@tidewell/core'
import { deepEqual, equal, ok } from 'node:assert/strict'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { collectGarbage, range } from '../case.ts'
import { accepted, counterQuery, OPERATIONS } from './operations.ts'
import { COUNTERS, type Report } from './protocol.ts'
import { seeded } from './random.ts'

const WORKERS = 64
const MEGABYTE = 2 ** 20

const { values } = parseArgs({
  options: {
    operations: { type: 'string', default: '100000' },
    seed: { type: 'string', default: '1' },
  },
})
const total = Number(values.operations)
ok(total >= 1000, '--operations must be at least 1000')

const server = fork(join(import.meta.dirname, 'server.ts'), [values.seed])
const [baseUrl] = await once(server, 'message')
const retry = { limit: 12, delay: 1, maxDelay: 50 }
const client = createClient({ baseUrl, retry, timeout: 500, staleTime: Infinity, maxEntries: 300 })
const watched = range(COUNTERS / 4).map((id) => createQuery(client, counterQuery(id)))
for (const handle of watched) handle.listen(() => {})

const random = seeded(Number(values.seed))
let started = 0
let succeeded = 0

/** Runs operations until `count` have begun in all, and gives the heap after them. */
async function runUpTo(count: number): Promise<number> {
  const work = async () => {
    while (started < count) {
      const operation = OPERATIONS[random(OPERATIONS.length)]!
      if (await operation(client, random(COUNTERS), ++started)) succeeded++
    }
  }
  await Promise.all(range(WORKERS).map(work))
  collectGarbage()
  return process.memoryUsage().heapUsed / MEGABYTE
}

const heaps: number[] = []
for (const fifth of range(5)) heaps.push(await runUpTo((total * (fifth + 1)) / 5))
// With no invalidation of its own: the writes must have asked for these refetches.
await Promise.all(watched.map((_, id) => client.query(counterQuery(id))))
const report = await client.http.get<Report>('/report')
client.dispose()
server.disconnect()

deepEqual(report.doubled, [], 'writes were doubled')
for (const [id, count] of report.counts.entries()) ok(count >= accepted[id]!, 'a write was lost')
for (const [id, handle] of watched.entries()) equal(handle.get().data?.count, report.counts[id])
// Writes with no key and POST streams are never repeated, so about a twentieth must fail.
ok(succeeded > total * 0.85, `only ${succeeded} operations succeeded`)
// The first fifths also fill the cache and warm the compiler.
ok(heaps[4]! - heaps[2]! < 3, 'the heap grew')

console.log(`Faults: ${JSON.stringify(report.faults)}`)
console.log(`Heap after each fifth: ${heaps.map((heap) => heap.toFixed(1)).join(', ')} MB`)
console.log(`Soak: ${total} operations, ${succeeded} successes, no wrong result`)
