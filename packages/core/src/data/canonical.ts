import { detail, throwUsageError } from '../checks/assert-option.ts'
import { assertDepth, isPlainObject, tagOf } from './plain-data.ts'

const NEEDS_ESCAPES = /[^ !#-[\]-~]/

/**
 * Text that is the same for equal values and different for different ones. An object's key order
 * and its `undefined` fields do not count. `name` is the option that the value came from.
 */
export function canonical(value: unknown, name: string, depth = 1): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(value)
  if (typeof value === 'boolean' || value === undefined || value === null) return String(value)

  assertDepth(depth, name)
  if (Array.isArray(value)) return canonicalArray(value, name, depth + 1)
  if (isPlainObject(value)) return canonicalObject(value, name, depth + 1)
  if (tagOf(value) === 'Date') return `Date(${Number(value)})`
  return unsignable(value, name)
}

/**
 * The canonical text of an array, cut after its opening bracket and after the comma that ends each
 * item. Whatever follows the array is ignored.
 */
export function leadingRuns(text: string): string[] {
  const runs = ['[']
  let isQuoted = false
  for (let at = 1, depth = 1; depth && at < text.length; at++) {
    const char = text[at]
    if (char === '\\') at++
    else if (char === '"') isQuoted = !isQuoted
    else if (isQuoted) continue
    else if (char === '[' || char === '{') depth++
    else if (char === ']' || char === '}') depth--
    else if (char === ',' && depth === 1) runs.push(text.slice(0, at + 1))
  }
  return runs
}

// Every read and render by key comes through these two, so they count rather than iterate.

function canonicalArray(items: readonly unknown[], name: string, depth: number): string {
  let text = '['
  for (let at = 0; at < items.length; at++) text += `${canonical(items[at], name, depth)},`
  return `${text}]`
}

function canonicalObject(object: Record<string, unknown>, name: string, depth: number): string {
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    // Hidden ones are the bookkeeping of state libraries.
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) unsignable(symbol, name)
  }
  const fields = sortedKeys(object)
  let text = '{'
  for (let at = 0; at < fields.length; at++) {
    const item = object[fields[at]!]
    if (item !== undefined) text += `${quote(fields[at]!)}:${canonical(item, name, depth)},`
  }
  return `${text}}`
}

/** `JSON.stringify`, which is slow to call, for text that rarely needs it. */
function quote(text: string): string {
  return NEEDS_ESCAPES.test(text) ? JSON.stringify(text) : `"${text}"`
}

/** `sort` is slow to start, and most objects in a key have a field or two. */
function sortedKeys(object: object): string[] {
  const keys = Object.keys(object)
  if (keys.length > 2) return keys.sort()
  return keys.length === 2 && keys[0]! > keys[1]! ? keys.reverse() : keys
}

function unsignable(value: NonNullable<unknown>, name: string): never {
  const type = value.constructor?.name
  return throwUsageError(
    `\`${name}\` holds a ${type}${detail(', which cannot be signed')}; give a \`key\` of plain data`,
  )
}
