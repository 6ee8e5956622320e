// The text format of the storages: devalue's JSON, for the types that `copyValue` lets through.
// devalue itself would be a third of the code that `persist` adds to a page.
//
// The text is an array of nodes, of which the first is the root. A node refers to another by its
// index, so shared and circular references survive. `["Date", …]` is a node with a type.

import { detail } from '../../checks/assert-option.ts'
import { isPlainObject, typeName } from '../../data/plain-data.ts'
import { corruptError } from '../storage.ts'
import { defineField } from './copy-value.ts'

/** Names the format and its version. It also keeps a back end from parsing the text as JSON. */
const MARK = 'tw1:'

/** The values that have a negative index in place of a node, from -1 down. -2 is an array's hole. */
const CONSTANTS = [undefined, undefined, NaN, Infinity, -Infinity, -0]
const HOLE = -2
/** Begins the node of an array with holes: `[SPARSE, length, position, item, position, item…]`. */
const SPARSE = -7

/** Makes the node of a value whose type this file does not know. `indexOf` adds a part of it. */
export type EncodeOther = (
  value: any,
  type: string,
  indexOf: (part: unknown) => number,
) => unknown[]

/** The reverse. A container calls `remember` before it reads its parts, which may refer to it. */
export type DecodeOther = (
  node: any[],
  valueAt: (index: number) => any,
  remember: <Value>(value: Value) => Value,
) => unknown

/** By itself it keeps all that a query's key can hold: primitives, arrays, plain objects and dates. */
export function toFlatJson(root: unknown, encodeOther?: EncodeOther): string {
  const nodes: unknown[] = []
  const indexes = new Map<unknown, number>()

  function indexOf(value: unknown): number {
    const constant = CONSTANTS.findIndex((each) => Object.is(each, value))
    if (constant >= 0) return -1 - constant
    if (!indexes.has(value)) {
      const index = indexes.size
      indexes.set(value, index)
      nodes[index] = toNode(value)
    }
    return indexes.get(value)!
  }

  function toNode(value: any): unknown {
    if (typeof value === 'bigint') return ['BigInt', String(value)]
    if (Object(value) !== value) return value
    if (Array.isArray(value)) {
      // `flatMap` skips holes.
      const pairs = value.flatMap((item, position) => [position, indexOf(item)])
      return pairs.length < 2 * value.length ? [SPARSE, value.length, ...pairs] : value.map(indexOf)
    }
    if (isPlainObject(value)) {
      const fields = Object.entries(value)
      // devalue, with which earlier releases read this text, refuses that name in an object's node.
      if (Object.hasOwn(value, '__proto__')) return ['Fields', indexOf(fields)]
      return Object.fromEntries(fields.map(([name, item]) => [name, indexOf(item)]))
    }
    const type = typeName(value)
    return type === 'Date' ? [type, value.toJSON() ?? ''] : encodeOther!(value, type, indexOf)
  }

  const rootIndex = indexOf(root)
  return MARK + JSON.stringify(rootIndex < 0 ? rootIndex : nodes)
}

/** Throws a `parse` error for text that is damaged, or of another format. */
export function fromFlatJson(text: string, decodeOther?: DecodeOther): unknown {
  let nodes: any
  const values = new Map<number, unknown>(CONSTANTS.map((value, at) => [-1 - at, value]))

  function valueAt(index: number): any {
    if (values.has(index)) return values.get(index)
    if (!Number.isInteger(index) || !(index in nodes)) throw new Error(detail('bad index'))
    const remember = <Value>(value: Value) => (values.set(index, value), value)
    return remember(fromNode(nodes[index], remember))
  }

  function fromNode(node: any, remember: Parameters<DecodeOther>[2]): unknown {
    if (Object(node) !== node) return node
    if (!Array.isArray(node)) {
      // The fields exist already, so assigning to one named `__proto__` sets no prototype.
      for (const name of Object.keys(remember(node))) node[name] = valueAt(node[name])
      return node
    }
    const [type, first] = node
    if (type === 'BigInt') return BigInt(first)
    if (type === 'Date') return new Date(first)
    if (type === 'Fields') {
      const object = remember({})
      for (const [name, value] of valueAt(first)) defineField(object, name, value)
      return object
    }
    if (typeof type === 'string') return decodeOther!(node, valueAt, remember)
    const list = remember<unknown[]>([])
    list.length = type === SPARSE ? first : node.length
    if (type === SPARSE)
      for (let at = 2; at < node.length; at += 2) list[Number(node[at])] = valueAt(node[at + 1])
    else node.forEach((index, position) => index === HOLE || (list[position] = valueAt(index)))
    return list
  }

  try {
    if (!text.startsWith(MARK)) throw new Error(detail('unknown format'))
    nodes = JSON.parse(text.slice(MARK.length))
    return valueAt(Array.isArray(nodes) ? 0 : nodes)
  } catch (cause) {
    throw corruptError('a stored value', cause)
  }
}
