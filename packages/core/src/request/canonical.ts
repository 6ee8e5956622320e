import { demandDepth, isPlainObject, typeName } from './plain-data.ts'
import { refuse } from './usage.ts'

/**
 * Text that is the same for equal values and different for different ones. An object's key order
 * and its `undefined` fields do not count. `name` is the option that the value came from.
 */
export function canonical(value: unknown, name: string, depth = 1): string {
  if (typeof value === 'string') return JSON.stringify(value)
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
    for (const field of Object.keys(value).sort()) {
      if (value[field] === undefined) continue
      text += `${JSON.stringify(field)}:${canonical(value[field], name, depth + 1)},`
    }
    return `{${text}}`
  }
  if (typeName(value) === 'Date') return `Date(${Number(value)})`
  return unsignable(value, name)
}

function unsignable(value: NonNullable<unknown>, name: string): never {
  const type = value.constructor?.name
  return refuse(`\`${name}\` holds a ${type}, which cannot be signed; give a \`key\` of plain data`)
}
