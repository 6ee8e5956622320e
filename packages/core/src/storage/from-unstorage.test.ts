import { fromUnstorage } from '@tidewell/core/storage'
import { createStorage, prefixStorage } from 'unstorage'
import memoryDriver from 'unstorage/drivers/memory'
import { expect, test } from 'vitest'

const named = (name) => ({ ...memoryDriver(), name })

test.each([
  ['memory', 'redis', (root) => prefixStorage(root, 'cache'), true],
  ['memory', 'upstash', (root) => prefixStorage(prefixStorage(root, 'cache'), 'http'), true],
  ['memory', 'redis', (root) => prefixStorage(root, 'other'), false],
  ['memory', 'redis', (root) => root, false],
  ['redis', 'fs', (root) => prefixStorage(root, 'cache'), false],
  ['redis', 'fs', (root) => prefixStorage(root, 'other'), true],
])('with %s at the root and %s at cache, %s expires: %s', (atRoot, atCache, view, expires) => {
  const root = createStorage({ driver: named(atRoot) }).mount('cache', named(atCache))
  const mounts = root.getMounts()
  expect(fromUnstorage(view(root)).expires).toBe(expires)
  expect(root.getMounts()).toEqual(mounts)
})
