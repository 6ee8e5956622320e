import { createClient, createQuery, dehydrate, hydrate } from '@tidewell/core'
import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { beforeEach, describe, expect, it } from 'vitest'
import { freezeClock } from '../../../../../test/support/real-io.ts'
import { never } from '../../../../../test/support/stored.ts'
import { pass, watch } from '../../../../../test/support/watch.ts'

beforeEach(freezeClock)

const open = (storage) => createClient({ staleTime: '1h', plugins: [persist({ storage })] })

describe('hydrated data', () => {
  async function render(data) {
    const server = createClient()
    server.setData({ key: ['note'] }, data)
    await pass(1000)
    return dehydrate(server)
  }

  async function visit(storage, state) {
    const client = open(storage)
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
    const storage = memoryStorage()
    const client = open(storage)
    hydrate(client, await render('secret'))
    void client[action]()
    await pass(1000)
    expect(storage.keys()).toEqual([])
  })
})
