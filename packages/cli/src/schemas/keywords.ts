import type { SpecNode } from '../spec/spec-node.ts'
import { NULL, STRING, union, UNKNOWN, type Schema } from './schema.ts'

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null', 'file'] as const

/** The types that a schema names, or else the one that its keywords imply. */
export function typesOf(node: SpecNode): ((typeof TYPES)[number] | 'unknown')[] {
  const type = node.at('type')
  // YAML reads a bare `null` as a value, not as a type's name.
  const read = (name: SpecNode) => (name.exists ? (name.choice(TYPES) ?? 'unknown') : 'null')
  if (Array.isArray(type.value)) return type.items().map(read)
  if (node.has('type')) return [read(type)]
  if (node.has('items') || node.has('prefixItems')) return ['array']
  const keywords = ['properties', 'additionalProperties', 'patternProperties']
  return keywords.some((keyword) => node.has(keyword)) || requiredOf(node).size ? ['object'] : []
}

export function requiredOf(node: SpecNode): Set<string> {
  const list = node.at('required')
  // `required: true` on a property is a common mistake, and means nothing in a schema.
  if (typeof list.value === 'boolean') return new Set()
  return new Set(list.items().map((item) => item.text() ?? 'null'))
}

export function isNullable(node: SpecNode): boolean {
  if (node.file.spec.version === '2.0' && node.at('x-nullable').value === true) return true
  return !!node.at('nullable').flag() || typesOf(node).includes('null')
}

/** Warns of keywords that bring properties or a type which the generated type will lack. */
export function warnOfIgnoredKeywords(node: SpecNode): void {
  if (node.has('$dynamicRef')) node.at('$dynamicRef').warn('"$dynamicRef" is not followed')
  const conditional = [node.at('then'), node.at('else'), ...node.at('dependentSchemas').fields()]
  for (const schema of conditional) {
    const added = schema
      .at('properties')
      .fields()
      .filter(({ key }) => !node.at('properties').has(key))
    if (added.length || schema.has('$ref'))
      schema.warn('a conditional schema is left out of the type')
  }
}

/** Whether the `enum` of an array holds what its items may be, as many generators write it. */
export function isEnumOfItems(values: unknown[], types: string[]): boolean {
  const listed = values.filter((value) => value !== null)
  return soleType(types) === 'array' && listed.length > 0 && !listed.some(Array.isArray)
}

function soleType(types: string[]): string {
  return types.filter((type) => type !== 'null').join()
}

/** YAML makes a number of an unquoted 404, and Java's tools quote every value, whatever the type. */
function asType(value: unknown, type: string): unknown {
  if (type === 'string' && typeof value !== 'object') return `${value as string}`
  if (typeof value !== 'string') return value
  if (type === 'boolean' && /^(true|false)$/.test(value)) return value === 'true'
  const isNumeric = (type === 'integer' || type === 'number') && /^-?\d+(\.\d+)?$/.test(value)
  return isNumeric ? Number(value) : value
}

export function literals(values: unknown[], types: string[]): Schema {
  const type = soleType(types)
  const listed = values.filter((value) => value !== null).map((value) => asType(value, type))
  if (listed.some((value) => typeof value === 'number' && !Number.isFinite(value))) return UNKNOWN
  if (!values.length && type === 'string') return STRING
  return union([
    ...(listed.length ? [{ enum: listed }] : []),
    ...(values.includes(null) ? [NULL] : []),
  ])
}
