// One server of a fleet: node member.ts REDIS_URL ORIGIN_URL
// It sends each request that its parent gives it, and answers with the outcome.

import type { Redis } from 'ioredis'
import { createStorage } from 'unstorage'
import redisDriver from 'unstorage/drivers/redis'
import { createClient, type RequestOptions } from '../../packages/core/src/index.ts'
import { httpCache } from '../../packages/core/src/middleware/index.ts'
import { fromUnstorage } from '../../packages/core/src/storage/index.ts'

const [url, baseUrl] = process.argv.slice(2)
const driver = redisDriver({ url, base: 'fleet' })
// Without a listener, ioredis logs every failed attempt to reconnect.
;(driver.getInstance!() as Redis).on('error', () => {})

const cache = httpCache({
  storage: fromUnstorage(createStorage({ driver })),
  shared: true,
  storageTimeout: '5s',
})
const client = createClient({ baseUrl, middleware: [cache], retry: false })
let warnings = 0
client.on(({ type }) => type === 'warning' && warnings++)

process.on('message', (order: RequestOptions | { remove: string }) => {
  const work = 'remove' in order ? cache.delete(order.remove) : client.http.request(order)
  void work.catch(String).then((outcome) => process.send!({ outcome, warnings }))
})
process.on('disconnect', () => process.exit())
