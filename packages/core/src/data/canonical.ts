import { detail, throwUsageError } from '../checks/assert-option.ts'
import { assertDepth, isPlainObject, tagOf } from './plain-data.ts'

const NEEDS_ESCAPES = /[^ !#-[\]-~]/

const MAX_LABELS = 1000

/** The text for each field name. A name may be a user's data, so a logout clears them. */
export const labels = /* @__PURE__ */ new Map<string, string>()

/**
 * Serializes a value so that equal values give the same text and different values never do. An
 * object's key order and its `undefined` fields are ignored. `name` is the option that the value
 * came from, for errors.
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
  return throwUnsupported(value, name)
}

/**
 * The prefixes of an array's canonical text: `[1,2,]` gives `[`, `[1,` and `[1,2,`. Any text after
 * the array is ignored.
 */
export function arrayPrefixes(text: string): string[] {
  const prefixes = ['[']
  let isQuoted = false
  for (let at = 1, depth = 1; depth && at < text.length; at++) {
    const char = text[at]
    if (char === '\\') at++
    else if (char === '"') isQuoted = !isQuoted
    else if (isQuoted) continue
    else if (char === '[' || char === '{') depth++
    else if (char === ']' || char === '}') depth--
    else if (char === ',' && depth === 1) prefixes.push(text.slice(0, at + 1))
  }
  return prefixes
}

// Every read and render by key runs the next two functions, so they use indexes and not iterators.

function canonicalArray(items: readonly unknown[], name: string, depth: number): string {
  let text = '['
  for (let at = 0; at < items.length; at++) text += `${canonical(items[at], name, depth)},`
  return `${text}]`
}

function canonicalObject(object: Record<string, unknown>, name: string, depth: number): string {
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    // Non-enumerable symbols are allowed, since state libraries add them for their own use.
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) throwUnsupported(symbol, name)
  }
  const fields = sortedKeys(object)
  let text = '{'
  for (let at = 0; at < fields.length; at++) {
    const item = object[fields[at]!]
    if (item !== undefined) text += `${labelOf(fields[at]!)}${canonical(item, name, depth)},`
  }
  return `${text}}`
}

/** The text before a field's value. An app's keys use few names, so each is quoted only once. */
function labelOf(field: string): string {
  let label = labels.get(field)
  if (!label) {
    if (labels.size >= MAX_LABELS) labels.clear()
    labels.set(field, (label = `${JSON.stringify(field)}:`))
  }
  return label
}

/** Quotes text as `JSON.stringify` does, but avoids that slow call unless there is an escape. */
function quote(text: string): string {
  return NEEDS_ESCAPES.test(text) ? JSON.stringify(text) : `"${text}"`
}

/** An object's keys in order. Most objects in a key have one or two, and skip the slow `sort`. */
function sortedKeys(object: object): string[] {
  const keys = Object.keys(object)
  if (keys.length > 2) return keys.sort()
  return keys.length === 2 && keys[0]! > keys[1]! ? keys.reverse() : keys
}

function throwUnsupported(value: NonNullable<unknown>, name: string): never {
  const type = value.constructor?.name
  return throwUsageError(
    `\`${name}\` holds a ${type}${detail(', which cannot be signed')}; give a \`key\` of plain data`,
  )
}
