import { persist } from '@tidewell/core/offline'
import { memoryStorage } from '@tidewell/core/storage'
import { expect, test } from 'vitest'
import { manual } from '../../../../../test/support/manual.ts'
import { fakeTimeClient, pass } from '../../../../../test/support/watch.ts'

test("a write that lands between a logout's delete and its answer is deleted again", async () => {
  const inner = memoryStorage()
  const [write, answer] = [manual(), manual()]
  const isRecord = (key) => !key.includes('journal')
  const storage = {
    ...inner,
    set: async (key, value) => (isRecord(key) && (await write()), inner.set(key, value)),
    delete: async (key) => (inner.delete(key), isRecord(key) && !answer.calls[0] && answer()),
  }
  const client = fakeTimeClient({ plugins: [persist({ storage })] })
  client.setData('/me', 'Ann')
  await pass(300)
  const reset = client.reset()
  await pass()
  write.calls[0].resolve()
  await pass()
  answer.calls[0].resolve()
  await reset
  expect(inner.keys()).toEqual([])
})
