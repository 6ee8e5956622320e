import { createClient } from '@tidewell/core'
import { expect, test, vi } from 'vitest'
import { mountPanel } from '../../test/kit.ts'

function show(data) {
  const client = createClient()
  client.setData('/value', data)
  const panel = mountPanel(client)
  panel.select('/value')
  return panel
}

test('markup in a value, a field name, a key or a tag stays text', () => {
  const markup = '<img src=x><script>1</script>'
  const client = createClient()
  client.setData({ key: [markup], tags: [markup] }, { [markup]: markup })
  const panel = mountPanel(client)
  panel.select(markup)
  expect(panel.rows()[0].slice(1, 3)).toEqual([`["${markup}"]`, markup])
  expect(panel.nodes()).toContain(`${markup} "${markup}"`)
  expect(panel.root.querySelector('img, script')).toBeNull()
})

test.each([
  [null, 'null'],
  [10n, '10n'],
  [Number.NaN, 'NaN'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [new Date(Number.NaN), 'Invalid Date'],
  [new Map([[1, 'a']]), 'Map { 1: "a" }'],
  [new Set(['a']), '(1) Set ["a"]'],
  [new Uint8Array([1, 2]).buffer, '(2) ArrayBuffer [1, 2]'],
  [new Blob(['ab'], { type: 'text/plain' }), 'Blob { size: 2, type: "text/plain" }'],
  [new Error('no'), 'Error { message: "no" }'],
  [Object.create(null), '{}'],
  [JSON.parse('{"__proto__":1}'), '{ __proto__: 1 }'],
  [() => {}, 'Function'],
])('shows %o as %s', (value, text) => {
  expect(show({ value }).nodes()).toEqual(['Data', `value ${text}`])
})

test('a getter is not run, and a value that cannot be read harms no other', () => {
  const get = vi.fn()
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const data = Object.defineProperty({ proxy, id: 1 }, 'lazy', { get, enumerable: true })
  expect(show(data).nodes()).toEqual(['Data', 'proxy (unreadable)', 'id 1', 'lazy (getter)'])
  expect(get).not.toHaveBeenCalled()
})

test('a cycle opens one level at a time', () => {
  const loop = {}
  loop.next = loop
  const panel = show(loop)
  panel.toggle('next')
  panel.toggle('next')
  expect(panel.nodes()).toHaveLength(4)
})

test('any of a million items is three steps away, and few of the others are read', () => {
  let reads = 0
  const items = new Proxy(
    Array.from({ length: 1_000_000 }, (_, at) => at),
    { getOwnPropertyDescriptor: (...args) => (reads++, Reflect.getOwnPropertyDescriptor(...args)) },
  )
  const panel = show(items)
  panel.toggle('990000 … 999999')
  panel.toggle('999900 … 999999')
  expect(panel.nodes().at(-1)).toBe('999999 999999')
  expect(panel.nodes()).toHaveLength(301)
  expect(reads).toBeLessThan(1000)
})

test('a huge string is cut, and says how long it is', () => {
  const panel = show({ text: 'x'.repeat(5_000_000) })
  expect(panel.nodes()[1]).toMatch(/^text \(5,000,000\) "x{120}…"$/)
  panel.toggle('text')
  expect(panel.nodes()[2]).toHaveLength(20_001)
})

test('what is open stays open when the data changes', async () => {
  const panel = show({ tide: { height: 1 } })
  panel.toggle('tide')
  panel.client.setData('/value', { tide: { height: 2 } })
  await panel.wait()
  expect(panel.nodes()).toEqual(['Data', 'tide', 'height 2'])
})
