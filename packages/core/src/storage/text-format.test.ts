// The text format is devalue's, with which earlier releases wrote and read it.

import { webStorage } from '@tidewell/core/storage'
import { parse, stringify } from 'devalue'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

function storageHolding(text?: string) {
  const area = { text, getItem: () => area.text, setItem: (_, next) => (area.text = next) }
  return { area, storage: webStorage(area as never) }
}

const values = fc.anything({
  key: fc.string().filter((name) => name !== '__proto__'),
  stringUnit: 'binary',
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
  maxDepth: 3,
})

test('text that devalue wrote is read, and devalue reads the text that is written', async () => {
  await fc.assert(
    fc.property(values, (value) => {
      const { area, storage } = storageHolding(`tw1:${stringify(value)}`)
      const expected = parse(stringify(value))
      expect(storage.get('a')).toStrictEqual(expected)
      void storage.set('a', value)
      expect(parse(area.text!.slice(4))).toStrictEqual(expected)
      expect(storage.get('a')).toStrictEqual(expected)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.for([
  ['a negative number', -5],
  ['a pattern', /a\/"b/giu],
  ['a view', new DataView(new Uint8Array([1, 2]).buffer)],
  ['many bytes', new Uint8Array(20_000).map((_, at) => at)],
  ['half of a surrogate pair', '\ud83d'],
])('%s is kept', ([, value]) => {
  const { area, storage } = storageHolding()
  void storage.set('a', value)
  expect(area.text).toMatch(/^[ -~]+$/)
  expect(parse(area.text!.slice(4))).toStrictEqual(value)
  expect(storage.get('a')).toStrictEqual(value)
})

test('a cycle is kept through every kind of container', () => {
  const value = JSON.parse('{ "__proto__": 1 }')
  Object.assign(value, { list: [value], map: new Map(), set: new Set(), object: { value } })
  value.map.set(value, value.map)
  value.set.add(value.set)
  const { storage } = storageHolding()
  void storage.set('a', value)
  const copy: any = storage.get('a')
  expect(Object.keys(copy)).toEqual(['__proto__', 'list', 'map', 'set', 'object'])
  expect(copy.list[0]).toBe(copy)
  expect(copy.object.value).toBe(copy)
  expect(copy.map.get(copy)).toBe(copy.map)
  expect(copy.set.has(copy.set)).toBe(true)
})

test.for([
  '[]',
  '0',
  '{"0":1}',
  '[{"a":9}]',
  '[{"a":"length"}]',
  '[["Function",1],"return 1"]',
  '[["Uint8Array",1],1e9]',
  '[["Uint8Array",0]]',
])('the damaged text %s is a parse error', (text) => {
  expect(() => storageHolding(`tw1:${text}`).storage.get('a')).toThrow(
    expect.objectContaining({ kind: 'parse' }),
  )
})
