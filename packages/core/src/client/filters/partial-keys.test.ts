import { createClient, inspect } from '@tidewell/core'
import * as fc from 'fast-check'
import { isDeepStrictEqual } from 'node:util'
import { expect, it, vi } from 'vitest'
import { storedApp } from '../../../../../test/support/stored.ts'
import { browser, elapse } from '../../../../../test/support/tabs.ts'
import { pass } from '../../../../../test/support/watch.ts'

const isObject = (value) => value?.constructor === Object

/** The rule as the manual states it. */
function covers(wanted, held, openLevels = 0) {
  if (Array.isArray(wanted))
    return (
      Array.isArray(held) &&
      (openLevels > 0 ? wanted.length <= held.length : wanted.length === held.length) &&
      wanted.every((part, at) => covers(part, held[at], at ? 0 : openLevels - 1))
    )
  if (!isObject(wanted)) return isDeepStrictEqual(wanted, held)
  return (
    isObject(held) &&
    Object.keys(wanted).every((name) => name in held && covers(wanted[name], held[name]))
  )
}

it('matches objects with more fields at any depth, before and after the index is built', async () => {
  const { part } = fc.letrec((tie) => ({
    part: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, '1', 1n, null, '{', 'a":', '\\', new Date(1)),
      fc.dictionary(fc.constantFrom('a', 'b', '/0', '"'), tie('part'), {
        maxKeys: 2,
        noNullPrototype: true,
      }),
      fc.array(tie('part'), { maxLength: 2 }),
    ),
  }))
  const keys = fc.array(fc.array(part, { minLength: 1, maxLength: 2 }), {
    minLength: 20,
    maxLength: 30,
  })
  const property = fc.property(keys, (all) => {
    const client = createClient()
    for (const key of all) {
      client.setData({ key }, 1)
      for (const filter of [key, key.slice(0, 1), [{}], [[]], [[1]]]) {
        const expected = inspect(client).filter((entry) => covers(filter, entry.key, 2))
        expect(new Set(inspect(client, { key: filter, partial: true }))).toEqual(new Set(expected))
      }
    }
  })
  await fc.assert(property, { seed: 3, numRuns: 25 })
})

it('visits only what it matches, and forgets what has been removed', () => {
  const client = createClient()
  for (let org = 0; org < 200; org++) client.setData({ key: ['subs', { org, page: 1 }] }, org)
  const filter = { key: ['subs', { org: 7 }], partial: true }
  const predicate = vi.fn(() => true)
  expect(inspect(client, { ...filter, predicate })).toMatchObject([{ data: 7 }])
  expect(predicate).toHaveBeenCalledOnce()
  expect(inspect(client, { key: filter.key })).toEqual([])
  client.remove(filter)
  expect([inspect(client, filter), client.stats().entries]).toEqual([[], 199])
})

const subs = { key: ['subs', { org: 1, page: 2 }], fetcher: () => 'new' }
const ofOrg = { key: ['subs', { org: 1 }], partial: true }

it('reaches stored entries', async () => {
  const { load } = storedApp()
  load().setData(subs, 'old')
  await load().invalidate(ofOrg)
  await pass(1000)
  expect(await load({}, { staleTime: Infinity }).query(subs)).toBe('new')
})

it('reaches other tabs', async () => {
  const { open } = browser()
  const [a, b] = [open(), open()]
  b.setData(subs, 'old')
  await elapse(100)
  a.remove(ofOrg)
  await elapse(100)
  expect(b.getData(subs)).toBeUndefined()
})

it.each([{ partial: true }, { key: ['a'], partial: 'yes' }, { ...subs, partial: true }])(
  'refuses %o',
  (filter) => {
    expect(() => createClient().remove(filter)).toThrow('`partial`')
  },
)
