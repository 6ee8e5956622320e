import { demandDepth, isPlainObject, typeName } from './plain-data.ts'
import { refuse } from './usage.ts'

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

  demandDepth(depth, name)
  let text = ''
  if (Array.isArray(value)) {
    for (const item of value) text += `${canonical(item, name, depth + 1)},`
    return `[${text}]`
  }
  if (isPlainObject(value)) {
    for (const symbol of Object.getOwnPropertySymbols(value)) {
      // Hidden ones are the bookkeeping of state libraries.
      if (Object.prototype.propertyIsEnumerable.call(value, symbol)) unsignable(symbol, name)
    }
    for (const field of sortedKeys(value)) {
      const item = value[field]
      if (item !== undefined) text += `${quote(field)}:${canonical(item, name, depth + 1)},`
    }
    return `{${text}}`
  }
  if (typeName(value) === 'Date') return `Date(${Number(value)})`
  return unsignable(value, name)
}

/** `JSON.stringify`, which is slow to call, for text that rarely needs it. */
function quote(text: string): string {
  return NEEDS_ESCAPES.test(text) ? JSON.stringify(text) : `"${text}"`
}

/** `sort` is slow to start, and most objects in a key have a field or two. */
function sortedKeys(object: object): string[] {
  const keys = Object.keys(object)
  if (keys.length > 2) return keys.sort()
  return keys[0]! > keys[1]! ? [keys[1]!, keys[0]!] : keys
}

function unsignable(value: NonNullable<unknown>, name: string): never {
  const type = value.constructor?.name
  return refuse(`\`${name}\` holds a ${type}, which cannot be signed; give a \`key\` of plain data`)
}
