// What every storage back end must do. It imports no test runner, so that Node and Chromium run
// the very same cases.

interface Subject {
  get(key: string): unknown
  set(key: string, value: unknown): unknown
  delete(key: string): unknown
  keys(): string[] | Promise<string[]>
  clear(): unknown
}

/** Opens a namespace of one back end. */
type Open = (namespace: string) => Subject

const STRUCTURED = {
  text: 'é 😀 \uD800 \0 </script>',
  lookalikes: ['1', 'true', 'null', '"quoted"', '{"a":1}', '', 'undefined'],
  numbers: [0, -0, NaN, Infinity, 1.5, 10n ** 30n],
  absent: [undefined, null],
  dates: [new Date(86_400_000), new Date(NaN)],
  pattern: /a+/gi,
  map: new Map<unknown, unknown>([[{ id: 1 }, new Set([1, '1'])]]),
  bytes: [new Uint8Array([0, 255, 128]), new Float64Array([0.1]), new Uint8Array([7]).buffer],
  parsed: JSON.parse('{"__proto__":{"isAdmin":true}}'),
}

const KEYS = String.raw`| |a|A|a/b|a:b|a\b|a?b|a?c|a#b|a$|.|..|*|%41|_|__|_41_`
  .split('|')
  .concat('é', '😀', 'a\nb', '__proto__', 'length', 'GET /users?id=7')

class Money {}

export const CONTRACT: Record<string, (open: Open) => Promise<void>> = {
  async 'gives undefined for a key that it lacks, and may delete it'(open) {
    const storage = open('main')
    await storage.delete('missing')
    await same([await storage.get('missing'), await storage.keys()], [undefined, []])
  },

  async 'replaces and deletes a value'(open) {
    const storage = open('main')
    await storage.set('a', 1)
    await storage.set('a', 2)
    await same([await storage.get('a'), await storage.keys()], [2, ['a']])
    await storage.delete('a')
    await same([await storage.get('a'), await storage.keys()], [undefined, []])
  },

  async 'gives structured values back as they went in'(open) {
    const storage = open('main')
    for (const value of [STRUCTURED, ...STRUCTURED.lookalikes, null, 0, false]) {
      await storage.set('value', value)
      await same(await storage.get('value'), value)
    }
  },

  async 'keeps blobs and files, wherever they are in a value'(open) {
    const storage = open('main')
    const file = new File(['text'], 'notes.txt', { type: 'text/plain', lastModified: 5000 })
    const blob = new Blob([new Uint8Array([0, 255])], { type: 'image/png' })
    const value = { form: [['file', file]], map: new Map([['blob', blob]]), empty: new Blob([]) }
    await storage.set('value', value)
    await same(await storage.get('value'), value)
  },

  async 'keeps cycles and shared parts'(open) {
    const storage = open('main')
    const ring: Record<string, unknown> = {}
    ring.next = ring
    await storage.set('value', [ring, ring])
    const [first, second] = (await storage.get('value')) as (typeof ring)[]
    await same([first === second, first!.next === first], [true, true])
  },

  async 'stores only the bytes that a view shows'(open) {
    const storage = open('main')
    await storage.set('view', new Uint8Array([1, 2, 3, 4]).subarray(1, 3))
    const view = (await storage.get('view')) as Uint8Array
    await same(new Uint8Array(view.buffer), new Uint8Array([2, 3]))
  },

  async 'is not changed through a value that it took or gave'(open) {
    const storage = open('main')
    const value = { list: [1], blob: new Blob(['a']) }
    const written = storage.set('value', value)
    value.list.push(2)
    await written
    ;((await storage.get('value')) as typeof value).list.push(3)
    await same(((await storage.get('value')) as typeof value).list, [1])
  },

  async 'refuses what it would mangle, says where it is, and keeps the old value'(open) {
    const storage = open('main')
    await storage.set('value', 'old')
    const refused = {
      Money: new Money(),
      Function() {},
      Symbol: Symbol(),
      FormData: new FormData(),
    }
    for (const [type, item] of Object.entries(refused)) {
      const error: any = await (async () => storage.set('value', { cart: [item] }))().catch(
        (e) => e,
      )
      const message = `\`value.cart.0\` is a ${type}, which cannot be stored; use plain data`
      await same([error?.kind, error?.message], ['usage', message])
    }
    await same(await storage.get('value'), 'old')
  },

  async 'takes any text as a key, and confuses no two'(open) {
    const storage = open('main')
    for (const key of KEYS) await storage.set(key, [key])
    await same((await storage.keys()).sort(), KEYS.toSorted())
    for (const key of KEYS) await same(await storage.get(key), [key])
  },

  async 'lists and clears only its own namespace'(open) {
    const [storage, ...others] = ['app', 'app:v2', 'app-2', 'App', ''].map(open)
    await storage!.set('v2:own', 1)
    for (const other of others) await other.set('own', 2)
    await same(await storage!.keys(), ['v2:own'])
    await storage!.clear()
    await same([await storage!.keys(), await storage!.get('v2:own')], [[], undefined])
    for (const other of others)
      await same([await other.keys(), await other.get('own')], [['own'], 2])
    await storage!.set('again', 3)
    await same(await storage!.get('again'), 3)
  },

  async 'applies calls in the order they were made, even if none was awaited'(open) {
    const storage = open('main')
    const slow = new Blob(['slow to read'])
    const results = await Promise.all([
      storage.set('cleared', slow),
      storage.clear(),
      storage.set('deleted', slow),
      storage.delete('deleted'),
      storage.set('replaced', slow),
      storage.set('replaced', 'last'),
      storage.get('replaced'),
      storage.keys(),
    ])
    await same(results.slice(-2), ['last', ['replaced']])
  },
}

async function same(actual: unknown, expected: unknown): Promise<void> {
  const [got, wanted] = [await show(actual), await show(expected)]
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`)
}

/** Text that tells apart any two values that the cases use, by type as well as by content. */
async function show(value: any): Promise<string> {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value) return `${typeof value} ${Object.is(value, -0) ? '-0' : value}`
  return `${value.constructor.name}(${(await Promise.all((await partsOf(value)).map(show))).join()})`
}

async function partsOf(value: any): Promise<unknown[]> {
  if (value instanceof Date) return [value.getTime()]
  if (value instanceof RegExp) return [String(value)]
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)]
  if (!(value instanceof Blob)) return Symbol.iterator in value ? [...value] : Object.entries(value)
  const { type, name, lastModified } = value as File
  return [await value.arrayBuffer(), type, name, lastModified]
}
