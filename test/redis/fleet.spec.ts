import { expect } from '@playwright/test'
import { createStorage } from 'unstorage'
import redisDriver from 'unstorage/drivers/redis'
import { fromUnstorage } from '../../packages/core/src/storage/index.ts'
import { CONTRACT } from '../support/storage-contract.ts'
import { test } from './fleet.ts'

test('Redis keeps the storage contract', async ({ redis }) => {
  const unstorage = createStorage({ driver: redisDriver({ url: redis.url }) })
  for (const [name, check] of Object.entries(CONTRACT)) {
    const checked = check((namespace) => fromUnstorage(unstorage, name + namespace))
    await expect(checked, name).resolves.toBeUndefined()
  }
  await unstorage.dispose()
})

test('what one process fetches, invalidates or deletes holds for the other', async ({
  members,
}) => {
  const [a, b] = members
  expect([await a.send('/users/7'), await b.send('/users/7')]).toEqual([1, 1])
  await b.send('/users/7', { method: 'PUT', headers: { authorization: 'editor' } })
  expect([await a.send('/users/7'), await b.send('/users/7')]).toEqual([3, 3])
  await a.send('/users/8')
  expect(await b.remove('/users')).toBe(2)
  expect([await a.send('/users/8'), a.warnings, b.warnings]).toEqual([5, 0, 0])
})

test('Redis expires a response by itself', async ({ members: [a], redis: { connection } }) => {
  await a.send('/lasting')
  const [lasting] = await connection.keys('fleet:*')
  expect(await connection.ttl(lasting!)).toBeGreaterThan(500)
  expect(await connection.ttl(lasting!)).toBeLessThanOrEqual(600)

  await a.send('/brief?max-age=3')
  await expect.poll(() => connection.info('stats')).toContain('expired_keys:1')
  expect(await connection.keys('*')).toEqual([lasting])
})

test('requests go on while Redis is away, and sharing resumes when it is back', async ({
  members: [a, b],
  redis,
}) => {
  expect([await a.send('/kept'), await a.send('/changed')]).toEqual([1, 2])
  await redis.stop()
  expect([await a.send('/kept'), await b.send('/kept')]).toEqual([3, 4])
  expect(await a.send('/changed', { method: 'PUT' })).toBe(5)
  expect(Math.min(a.warnings, b.warnings)).toBeGreaterThan(0)

  await redis.start()
  let round = 0
  const isShared = async () => (await a.send(`/new/${++round}`)) === (await b.send(`/new/${round}`))
  await expect.poll(isShared).toBe(true)
  expect(await b.send('/kept')).toBe(1)
  // Redis came back with the copy that the write had outdated.
  expect(await a.send('/changed', { cache: 'only-if-cached' })).toContain('not in the cache')
  await expect
    .poll(() => b.send('/changed', { cache: 'only-if-cached' }))
    .toContain('not in the cache')
})
