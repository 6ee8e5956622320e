import { createClient, createStream, reduce, toList, toText } from '@tidewell/core'
import { expect, test } from 'vitest'
import { chunked, fakeWire, sse, watch } from '../../../../../test/support/stream.ts'

/** Sends each value as a chunk of its own, and gives every `data` that was published. */
async function collectAll(collect, ...values) {
  fakeWire()
  const client = createClient({ fetch: chunked(values.map((value) => sse(value))) })
  const stream = createStream(client, {
    url: 'http://localhost/',
    method: 'POST',
    throttle: 0,
    collect,
  })
  const { states } = watch(stream)
  const { error } = await stream.start()
  return { shown: [...new Set(states.map(({ data }) => data))], error }
}

test('with no collector, data is the latest event’s, and shares its unchanged parts', async () => {
  const [first, second] = [1, 2].map((n) => ({ n, tags: ['a'] }))
  const { shown } = await collectAll(undefined, first, second, second)
  expect(shown).toEqual([undefined, first, second])
  expect(shown[2].tags).toBe(shown[1].tags)
})

test('toText joins the raw text, JSON or not', async () => {
  const { shown } = await collectAll(toText(), '[ 1 ]', ' a')
  expect(shown).toEqual(['', '[ 1 ]', '[ 1 ] a'])
})

test('toText skips what `pick` gives as undefined or null', async () => {
  const values = [{ t: 'a' }, {}, { t: null }, { t: 0 }]
  const { shown } = await collectAll(
    toText(({ data }) => data.t),
    ...values,
  )
  expect(shown).toEqual(['', 'a', 'a0'])
})

test.each([{}, false])('toText refuses a `pick` that gives %o', async (t) => {
  const { shown, error } = await collectAll(
    toText(({ data }) => data.t),
    { t: 'a' },
    { t },
  )
  expect([shown.at(-1), error.kind]).toEqual(['a', 'usage'])
  expect(error.message).toMatch(/^POST \/: `pick`/)
})

test('toList never changes a published list, and keeps its items’ identity', async () => {
  const { shown } = await collectAll(toList(), [1], [2])
  expect(shown).toEqual([[], [[1]], [[1], [2]]])
  expect(shown[2][0]).toBe(shown[1][0])
})

test('toList skips only undefined and null, with no new list', async () => {
  const values = [{ v: 0 }, {}, { v: null }, { v: false }]
  const { shown } = await collectAll(toList({ pick: ({ data }) => data.v }), ...values)
  expect(shown).toEqual([[], [0], [0, false]])
})

test('toList keeps the latest `max`', async () => {
  const { shown } = await collectAll(toList({ max: 2 }), ...'abcdefg'.split(''))
  expect(shown.map((list) => list.join(''))).toEqual(['', 'a', 'ab', 'bc', 'cd', 'de', 'ef', 'fg'])
  expect((await collectAll(toList({ max: 0 }), 'a')).shown.at(-1)).toEqual([])
})

test('reduce folds the events, from its initial value for each stream', async () => {
  const sum = reduce(10, (total, { data }) => total + data.n)
  expect((await collectAll(sum, { n: 1 }, { n: 2 })).shown).toEqual([10, 11, 13])
  expect((await collectAll(sum, { n: 5 })).shown).toEqual([10, 15])
})
