import { createClient, createStream, toJson } from '@tidewell/core'
import * as fc from 'fast-check'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { chunked, sse } from '../../../../../test/support/stream.ts'

beforeEach(() => {
  // With the clock still, every piece is published.
  vi.useFakeTimers()
  return () => vi.useRealTimers()
})

/** Streams the pieces as a model would. `copies` are the values as they were when published. */
async function parse(pieces) {
  const client = createClient({ fetch: chunked(pieces.map((piece) => sse([piece]))) })
  const collect = toJson(({ data }) => data[0])
  const stream = createStream(client, {
    url: 'http://localhost/',
    method: 'POST',
    throttle: 0,
    collect,
  })
  const [shown, copies] = [[], []]
  stream.listen(({ data }) => {
    if (Object.is(data, shown.at(-1))) return
    shown.push(data)
    copies.push(JSON.stringify(data))
  })
  return { ...(await stream.start()), shown, copies }
}

describe('shows', () => {
  test.each([
    ['', undefined],
    ['{"ti', {}],
    ['{"title":', {}],
    ['{"title":"', { title: '' }],
    ['{"title":"Sou', { title: 'Sou' }],
    ['{"a":[{"b":[', { a: [{ b: [] }] }],
    ['[1,2', [1]],
    ['[1,2 ', [1, 2]],
    ['[1.5e', []],
    ['[-', []],
    ['[tru', []],
    ['[true,null', [true, null]],
    ['"a\\', 'a'],
    ['"a\\u00e', 'a'],
    ['"a\\ud83e', 'a'],
    ['"a\\ud83e\\udd8', 'a'],
    ['"a\ud83e', 'a'],
    ['"a\\ud83e\\udd8a', 'a🦊'],
  ])('%j as %j', async (text, value) => {
    expect((await parse([text])).data).toEqual(value)
  })
})

test('copies only the open path', async () => {
  const { shown } = await parse(['{"done":{"n":1},"list":[{"a":"x"},{"b":"y', 'z', '"}]', '}'])
  const [before, after] = shown
  expect(shown).toHaveLength(2)
  expect(after.done).toBe(before.done)
  expect(after.list[0]).toBe(before.list[0])
  expect([before.list[1], after.list[1]]).toEqual([{ b: 'y' }, { b: 'yz' }])
})

test.each([
  ['{"a":1,}', 7],
  ['[1 2]', 3],
  ['[01]', 2],
  ['[1.]', 3],
  ['["\\x"]', 3],
  ['["a\nb"]', 3],
  ['[nul]', 4],
  ['{} {}', 3],
  ['```json', 0],
])('%j is a parse error at position %i, however it is cut', async (text, position) => {
  for (const pieces of [[text], text.split('')]) {
    const { error } = await parse(pieces)
    expect(error.kind).toBe('parse')
    expect(error.message).toMatch(new RegExp(`^POST /: invalid JSON.* at position ${position}$`))
  }
})

test('keeps the value up to a fault', async () => {
  expect((await parse(['{"a":[1,"b', '"],oops'])).data).toEqual({ a: [1, 'b'] })
})

test('takes 1,000 levels, and more is `limit`', async () => {
  expect((await parse(['['.repeat(1000), ']'.repeat(1000)])).status).toBe('done')
  expect((await parse(['[{"a":'.repeat(100_000)])).error.kind).toBe('limit')
})

test('keeps `__proto__` as a plain name', async () => {
  const { shown, data } = await parse('{"__proto__":{"a":"b"},"c":1}'.split(''))
  for (const value of shown) expect(Object.getPrototypeOf(value)).toBe(Object.prototype)
  expect(Object.keys(data)).toEqual(['__proto__', 'c'])
})

describe('against JSON.parse, at random chunkings', () => {
  const settings = { seed: 1, numRuns: 400 }
  const space = fc.constantFrom('', '', ' ', '\n\t', '\r')
  const unit = fc.constantFrom(
    'a',
    'é',
    '🦊',
    '\u2028',
    '\\n',
    '\\"',
    '\\\\',
    '\\/',
    '\\u00E9',
    '\\ud83e\\udd8a',
  )
  const string = fc.array(unit, { maxLength: 5 }).map((units) => `"${units.join('')}"`)
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,3})(\.\d{1,3})?([eE][+-]?\d{1,3})?$/)
  // Once Node 24's JSON.parse has met a name with a backslash in it, it can misread other names.
  const safeString = string.filter((text) => !text.includes('\\\\'))
  const name = fc.oneof(safeString, fc.constantFrom('"a"', '"0"', '"__proto__"'))
  const listOf = (item) => fc.array(item, { maxLength: 4 }).map((items) => items.join())
  // Written as text, for the spellings and repeated names that JSON.stringify never gives.
  const { json } = fc.letrec((tie) => ({
    json: fc.tuple(space, tie('bare'), space).map((parts) => parts.join('')),
    bare: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(string, number, fc.constantFrom('true', 'false', 'null')),
      listOf(tie('json')).map((items) => `[${items}]`),
      listOf(fc.tuple(name, tie('json')).map((pair) => pair.join(':'))).map(
        (pairs) => `{${pairs}}`,
      ),
    ),
  }))
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(2),
    fc.constantFrom('', '\ud83e', ...'{}[]",:\\u0-+.et \n\0'.split('')),
  )
  const mangled = fc
    .tuple(json, fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([text, edits]) =>
      edits.reduce(
        (was, [at, cut, added]) =>
          was
            .split('')
            .toSpliced(at % (was.length + 1), cut, added)
            .join(''),
        text,
      ),
    )
  const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 })

  function split(text, lengths) {
    const pieces = []
    for (let at = 0; at < text.length;) {
      pieces.push(text.slice(at, (at += lengths[pieces.length % lengths.length])))
    }
    return pieces
  }

  function outcomeOf(text) {
    try {
      return { status: 'done', data: JSON.parse(text) }
    } catch {
      // No text at all is no value, and no fault.
      return /^[ \t\r\n]*$/.test(text) ? { status: 'done', data: undefined } : { status: 'error' }
    }
  }

  test('valid text ends equal, through values that never change or hold half a pair', async () => {
    const property = fc.asyncProperty(json, sizes, async (text, lengths) => {
      const { status, data, shown, copies } = await parse(split(text, lengths))
      expect({ status, data }).toEqual(outcomeOf(text))
      expect(shown.map((value) => JSON.stringify(value))).toEqual(copies)
      expect(copies.join()).not.toContain('\\ud83e')
    })
    await fc.assert(property, settings)
  })

  test('the value shown depends on the text so far, not on how it came', async () => {
    const property = fc.asyncProperty(json, sizes, fc.nat(), async (text, lengths, end) => {
      const prefix = text.slice(0, end % text.length)
      const [cut, whole] = [await parse(split(prefix, lengths)), await parse([prefix])]
      expect(cut.data).toEqual(whole.data)
      expect(cut.error?.kind).toBe(outcomeOf(prefix).status === 'done' ? undefined : 'truncated')
    })
    await fc.assert(property, settings)
  })

  test('mangled text fails exactly when it does, with one message', async () => {
    const property = fc.asyncProperty(mangled, sizes, async (text, lengths) => {
      const { status, data, error, shown, copies } = await parse(split(text, lengths))
      expect(error ? { status } : { status, data }).toEqual(outcomeOf(text))
      expect([undefined, 'parse', 'truncated']).toContain(error?.kind)
      expect(error?.message).toBe((await parse([text])).error?.message)
      expect(shown.map((value) => JSON.stringify(value))).toEqual(copies)
    })
    await fc.assert(property, settings)
  })
})
