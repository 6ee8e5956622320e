import { expect } from '@playwright/test'
import { createStorage, prefixStorage } from 'unstorage'
import redisDriver from 'unstorage/drivers/redis'
import { createHttp } from '../../packages/core/src/index.ts'
import { httpCache } from '../../packages/core/src/middleware/index.ts'
import { fromUnstorage } from '../../packages/core/src/storage/index.ts'
import { test } from './fleet.ts'

test('responses get a time to live in a Redis behind prefixStorage', async ({ redis }) => {
  const root = createStorage().mount('cache', redisDriver({ url: redis.url }))
  const http = createHttp({
    middleware: [httpCache({ storage: fromUnstorage(prefixStorage(root, 'cache')) })],
    fetch: async () => Response.json(1, { headers: { 'cache-control': 'max-age=600' } }),
  })
  await http.get('https://api.test/a')
  await expect.poll(() => redis.connection.keys('*')).toHaveLength(1)
  const [key] = await redis.connection.keys('*')
  expect(await redis.connection.ttl(key!)).toBeGreaterThan(0)
  await root.dispose()
})
