import { createFetcherClient } from '@tidewell/core'
import { syncTabs } from '@tidewell/core/offline'
import { expect, onTestFinished, test } from 'vitest'
import { browser, exchange } from '../../../../../test/support/tabs.ts'

test('fetcher clients share data and removals', async () => {
  const { name } = browser()
  const [a, b] = [1, 2].map(() =>
    createFetcherClient({ staleTime: '1h', plugins: [syncTabs({ name })] }),
  )
  for (const client of [a, b]) onTestFinished(client.dispose)
  await exchange()
  await a.query({ key: ['notes', 1], fetcher: () => 'from a' })
  expect(await b.query({ key: ['notes', 1], fetcher: () => 'from b' })).toBe('from a')
  b.remove({ key: ['notes'] })
  await exchange()
  expect(a.getData({ key: ['notes', 1] })).toBeUndefined()
})
