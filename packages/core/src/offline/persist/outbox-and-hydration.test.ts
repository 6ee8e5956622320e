import { createClient, createQuery, dehydrate, hydrate } from '@tidewell/core'
import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { drainOutbox } from '@tidewell/core/worker'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { fakeNetwork, offline, openTab } from '../../../../../test/support/outbox.ts'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { rejection } from '../../../../../test/support/rejection.ts'
import { hindered, never } from '../../../../../test/support/stored.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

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

describe('hydration', () => {
  async function render(data) {
    const server = createClient()
    server.setData({ key: ['note'] }, data)
    await pass(1000)
    return dehydrate(server)
  }

  async function visit(storage, state) {
    const { client } = openApp(storage)
    hydrate(client, state)
    const query = watch(createQuery(client, { key: ['note'], fetcher: never }))
    await pass(1000)
    client.dispose()
    return [query.get().data, ...storage.keys().map((key) => storage.get(key).data)]
  }

  it('replaces an older record, and gives way to a newer one', async () => {
    const storage = memoryStorage()
    const [old, recent] = [await render('old'), await render('recent')]
    expect(await visit(storage, old)).toEqual(['old', 'old'])
    expect(await visit(storage, recent)).toEqual(['recent', 'recent'])
    expect(await visit(storage, old)).toEqual(['recent', 'recent'])
  })

  it.each(['reset', 'remove'])('is not stored after a %s that follows it', async (action) => {
    const { client, storage } = openApp(memoryStorage())
    hydrate(client, await render('secret'))
    void client[action]()
    await pass(1000)
    expect(storage.keys()).toEqual([])
  })
})
