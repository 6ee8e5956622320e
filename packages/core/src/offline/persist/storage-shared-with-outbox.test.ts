import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { drainOutbox } from '@tidewell/core/worker'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { fakeNetwork, offline, openTab } from '../../../../../test/support/outbox.ts'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { hindered, never } from '../../../../../test/support/stored.ts'
import { pass } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

/** A tab with `persist` and `outbox` on one storage. */
function openApp(storage, { client, ...tab } = {}) {
  const plugins = [persist({ storage })]
  return openTab({ storage, ...tab, client: { staleTime: '1h', plugins, ...client } })
}

describe('a storage that the cache has filled', () => {
  async function filled() {
    const inner = memoryStorage()
    const storage = hindered(inner, (method) => {
      if (method === 'set' && inner.keys().length >= 2) throw new Error('ENOSPC')
    })
    const app = openApp(storage, { network: fakeNetwork(offline) })
    for (const url of ['/old', '/new']) {
      app.client.setData(url, url)
      await pass(1000)
    }
    return { ...app, urls: () => inner.keys().flatMap((key) => inner.get(key).url ?? []) }
  }

  it('gives up its oldest entry for a durable write', async () => {
    const { save, inputs, urls, warnings } = await filled()
    save.mutate(1)
    await pass()
    expect([inputs(), urls(), warnings().length]).toEqual([[1], ['/new'], 1])
  })

  it('refuses a write when only queued writes are left', async () => {
    const { save, inputs } = await filled()
    save.mutate(1)
    save.mutate(2)
    expect((await rejection(save.mutateAsync(3))).kind).toBe('limit')
    expect(inputs()).toEqual([1, 2])
  })
})

it('ends a reset on a storage that hangs, and reports both wipes', async () => {
  const { client, errors } = openApp(hindered(memoryStorage(), never))
  const onEnd = vi.fn()
  void client.reset().then(onEnd)
  await pass(3000)
  expect(onEnd).toHaveBeenCalled()
  expect(errors).toMatchObject([{ kind: 'timeout' }, { kind: 'timeout' }])
})

it.each([
  ['invalidates', { invalidates: ['/notes'] }],
  ['patched', { optimistic: (_, patch) => patch('/notes', () => 'patched') }],
])("does not restore as fresh what a worker's write %s", async (_, mutation) => {
  const storage = memoryStorage()
  const first = openApp(storage, { network: fakeNetwork(offline), mutation })
  for (const url of ['/notes', '/other']) first.client.setData(url, 'stored')
  first.save.mutate(1)
  await pass(1000)
  first.client.dispose()
  await pass()
  await drainOutbox({ storage, fetch: fakeNetwork().fetch })

  const { client } = openApp({ ...storage })
  expect([await client.query('/notes'), await client.query('/other')]).toEqual([[1], 'stored'])
  await pass()
  expect(storage.keys()).toHaveLength(2)
})
