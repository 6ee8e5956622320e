import type { Redactor } from '../redact/redactor.ts'

/** Stands for a value that must not be shown. */
export const SECRET = Symbol('secret')
/** Stands for a getter, which is never run. */
export const GETTER = Symbol('getter')
/** Stands for what throws when it is looked at, such as a revoked proxy. */
export const UNREADABLE = Symbol('unreadable')

const PAIR_NAME = /^(name|key|header|field)$/i
const PAIR_VALUE = /^values?$/i

export type Field = readonly [name: string, value: unknown]

/** What a value holds. A field is read only when it is asked for, since there may be millions. */
export interface Fields {
  readonly type: string
  readonly size: number
  /** Whether the fields' names are just indexes. */
  readonly isList: boolean
  at(index: number): Field
}

/**
 * The keys or items of large values. Listing them is slow, and a client's data never changes in
 * place.
 */
const listings = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>()

function listOnce<Item>(value: object, list: () => Item[]): readonly Item[] {
  const items = (listings.get(value) as Item[] | undefined) ?? list()
  if (items.length > 1000) listings.set(value, items)
  return items
}

export function typeOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** The fields of a value, with `SECRET` for each credential. `undefined` if it has no parts. */
export function fieldsOf(value: unknown, redactor: Redactor): Fields | undefined {
  if (typeof value !== 'object' || value === null || value instanceof Date) return undefined
  const type = typeOf(value)
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && type !== 'DataView'))
    return listFields(type, value as unknown[], redactor)
  switch (type) {
    case 'URL':
    case 'RegExp':
      return undefined
    case 'ArrayBuffer':
      return listFields(type, new Uint8Array(value as ArrayBuffer), redactor)
    case 'Set':
      return listFields(
        type,
        listOnce(value, () => [...(value as Set<unknown>)]),
        redactor,
      )
    case 'Map':
    case 'Headers':
    case 'FormData':
    case 'URLSearchParams': {
      const pairs = listOnce(value, () => [...(value as Map<unknown, unknown>)])
      return namedFields(type, pairs.length, (at) => toField(pairs[at]!), redactor)
    }
    case 'Blob':
    case 'File': {
      const { name, size, type: mediaType } = value as File
      return objectFields(type, { ...(name && { name }), size, type: mediaType }, redactor)
    }
    default:
      return objectFields(type, value, redactor)
  }
}

function toField([key, value]: [unknown, unknown]): Field {
  return [Object(key) === key ? typeOf(key) : String(key), value]
}

function listFields(type: string, items: ArrayLike<unknown>, redactor: Redactor): Fields {
  const [name, second] = [readField(items, 0), readField(items, 1)]
  const isSecretPair =
    items.length === 2 &&
    typeof name === 'string' &&
    isName(name) &&
    redactor.isSecretField(name, second)
  const at = (index: number): Field => [
    String(index),
    isSecretPair && index === 1 ? SECRET : readField(items, index),
  ]
  return { type, size: items.length, isList: true, at }
}

function objectFields(type: string, value: object, redactor: Redactor): Fields {
  const names = listOnce(value, () =>
    value instanceof Error ? [...new Set(['message', ...Object.keys(value)])] : Object.keys(value),
  )
  // One field may name the secret that another holds, as in `{ name: 'Authorization', value: '…' }`.
  const isNamedSecret = () =>
    names
      .filter((name) => PAIR_NAME.test(name))
      .map((label) => readField(value, label))
      .some((name) => typeof name === 'string' && redactor.isSecretName(name.slice(-200)))
  const read = (at: number): Field => {
    const name = names[at]!
    return [name, PAIR_VALUE.test(name) && isNamedSecret() ? SECRET : readField(value, name)]
  }
  return namedFields(type, names.length, read, redactor)
}

function namedFields(
  type: string,
  size: number,
  read: (index: number) => Field,
  redactor: Redactor,
): Fields {
  const at = (index: number): Field => {
    const [name, value] = read(index)
    return [redactor.text(name, 80), redactor.isSecretField(name, value) ? SECRET : value]
  }
  return { type, size, isList: false, at }
}

function readField(object: object, name: string | number): unknown {
  try {
    const descriptor = Object.getOwnPropertyDescriptor(object, name)
    return descriptor?.get ? GETTER : readable(descriptor?.value)
  } catch {
    return UNREADABLE
  }
}

/**
 * Returns the value, but throws now for a revoked proxy, which would otherwise break its parent's
 * row.
 */
function readable(value: unknown): unknown {
  if (typeof value === 'object') typeOf(value)
  return value
}

/** Whether text could be a field's name, and is not a sentence that happens to mention a password. */
export function isName(text: string): boolean {
  return /^\S{1,80}$/.test(text)
}
