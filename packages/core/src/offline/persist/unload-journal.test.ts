import { createFetcherClient } from '@tidewell/core'
import { persist } from '@tidewell/core/offline'
import { memoryStorage, webStorage } from '@tidewell/core/storage'
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { hindered, never } from '../../../../../test/support/stored.ts'
import { pass } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

function openWindow() {
  const items = new Map()
  const localStorage = {
    get length() {
      return items.size
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  }
  const window = Object.assign(new EventTarget(), { localStorage })
  vi.stubGlobal('window', window)
  onTestFinished(() => void vi.unstubAllGlobals())
  return window
}

it('finishes on the next page a removal whose key has a date and a big integer', async () => {
  const window = openWindow()
  const storage = memoryStorage()
  const open = (own) =>
    createFetcherClient({ staleTime: '1h', plugins: [persist({ storage: own })] })
  const keys = [1n, 2n].map((id) => ['day', new Date(0), id])
  const first = open(storage)
  for (const key of keys) first.setData({ key }, 'stored')
  await pass(1000)
  first.dispose()

  const closing = open(hindered(storage, never))
  closing.remove({ key: keys[0] })
  window.dispatchEvent(new Event('pagehide'))
  // Earlier releases read and wrote these journals through `webStorage`.
  const journals = webStorage(window.localStorage, 'tidewell-handover')
  const [name] = await journals.keys()
  expect(journals.get(name)).toMatchObject({
    version: 1,
    rules: [{ selection: { key: keys[0] } }],
  })

  const next = open(storage)
  const found = await Promise.all(keys.map((key) => next.query({ key, fetcher: () => 'fetched' })))
  await pass()
  expect([found, journals.keys()]).toEqual([['fetched', 'stored'], []])
})
