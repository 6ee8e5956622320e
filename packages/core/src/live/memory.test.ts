import { createMutation } from '@tidewell/core'
import { expect, test } from 'vitest'
import { liveQuery } from '../../../../test/support/live.ts'
import { manual } from '../../../../test/support/manual.ts'
import { pass } from '../../../../test/support/watch.ts'

type Setting = ReturnType<typeof liveQuery>

async function failRefetch({ client, fetches }: Setting) {
  void client.invalidate()
  await pass()
  fetches.at(-1)!.reject(new Error('down'))
}

/** A write that never ends, with a later one confirmed on top of it. */
async function hangWrite({ client, query }: Setting) {
  const fetcher = manual()
  const optimistic = (_: void, patch: any) => patch(query, (data: unknown[]) => [...data])
  for (const _ of [1, 2]) createMutation(client, { fetcher, optimistic }).mutate()
  await pass()
  fetcher.calls[1].resolve()
}

test.each([
  ['all is well', async () => {}],
  ['its snapshots keep failing', failRefetch],
  ['its writes hang', hangWrite],
])('a live query holds only its latest events while %s', async (_, disturb) => {
  const setting = liveQuery({ rules: { apply: ([count]: number[]) => [count + 1] } })
  const handle = await setting.followLive([0])
  const refs: WeakRef<object>[] = []
  for (let round = 0; round < 50; round++) {
    await disturb(setting)
    await setting.send((refs[round] = new WeakRef({})).deref())
  }
  globalThis.gc!()
  expect(handle.get().data).toEqual([50])
  expect(refs.filter((ref) => ref.deref()).length).toBeLessThanOrEqual(1)
})
