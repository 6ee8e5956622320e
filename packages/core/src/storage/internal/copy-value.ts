import { throwUsageError } from '../../checks/assert-option.ts'
import { assertDepth, isPlainObject, typeName } from '../../data/plain-data.ts'

type ViewConstructor = new (buffer: ArrayBuffer) => ArrayBufferView

/**
 * Copies a value, and refuses what some back end would give back changed. `structuredClone` would
 * not do: it turns an instance of a class into a plain object without a word. Blobs cannot change,
 * so they are shared with the copy, and listed in `blobs`. An object that is a key of `substitutes`
 * is replaced by its value there.
 */
export function copyValue(
  root: unknown,
  blobs?: Set<Blob>,
  substitutes?: Map<unknown, unknown>,
): unknown {
  const copies = new Map(substitutes)
  const path: (string | number)[] = ['value']

  function copyAt(step: string | number, value: unknown): unknown {
    assertDepth(path.push(step), 'value')
    const copied = copy(value)
    path.pop()
    return copied
  }

  function remember<Copy>(value: unknown, copied: Copy): Copy {
    copies.set(value, copied)
    return copied
  }

  function copy(value: any): unknown {
    if (Object(value) !== value && typeof value !== 'symbol') return value
    if (copies.has(value)) return copies.get(value)
    const type = typeName(value)
    if (Array.isArray(value)) {
      const list = remember<unknown[]>(value, [])
      list.length = value.length
      value.forEach((item, index) => (list[index] = copyAt(index, item)))
      return list
    }
    if (type === 'Object' && isPlainObject(value)) {
      const object = remember(value, {})
      for (const [name, item] of Object.entries(value))
        defineField(object, name, copyAt(name, item))
      return object
    }
    if (type === 'Map') {
      const map = remember(value, new Map())
      for (const [key, item] of value) map.set(copyAt(map.size, key), copyAt(map.size, item))
      return map
    }
    if (type === 'Set') {
      const set = remember(value, new Set())
      for (const item of value) set.add(copyAt(set.size, item))
      return set
    }
    if (type === 'Blob' || type === 'File') {
      blobs?.add(value)
      return value
    }
    return remember(value, copyLeaf(value, type) ?? unstorable(value, path))
  }

  return copy(root)
}

/** Like an assignment, which would treat a field named `__proto__` as the prototype. */
export function defineField(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

function copyLeaf(value: any, type: string): object | undefined {
  if (type === 'Date') return new Date(Number(value))
  if (type === 'RegExp') return new RegExp(value.source, value.flags)
  if (type === 'ArrayBuffer') return new Uint8Array(value).slice().buffer
  if (!ArrayBuffer.isView(value)) return undefined
  // Only its own bytes: the buffer behind a Node `Buffer` holds other code's data too.
  const View = (globalThis as unknown as Record<string, ViewConstructor>)[type]!
  return new View(new Uint8Array(value.buffer, value.byteOffset, value.byteLength).slice().buffer)
}

function unstorable(value: object, path: (string | number)[]): never {
  const type = value.constructor?.name ?? typeName(value)
  return throwUsageError(
    `\`${path.join('.')}\` is a ${type}, which cannot be stored; use plain data`,
  )
}
