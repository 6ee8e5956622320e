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
  // `required: true` on a property is a common slip, and means nothing in a schema.
  if (typeof list.value === 'boolean') return new Set()
  return new Set(list.items().map((item) => item.text() ?? 'null'))
}

export function isNullable(node: SpecNode): boolean {
  if (node.file.spec.version === '2.0' && node.at('x-nullable').value === true) return true
  return !!node.at('nullable').flag() || typesOf(node).includes('null')
}

/** Warns of keywords that bring properties or a type which the generated type will lack. */
export function warnOfUnread(node: SpecNode): void {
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

export function literals(values: unknown[], types: string[]): Schema {
  const isText = types.filter((type) => type !== 'null').join() === 'string'
  const listed = values
    .filter((value) => value !== null)
    // YAML makes a number of an unquoted 404, whatever the type says.
    .map((value) => (isText && typeof value !== 'object' ? `${value as string}` : value))
  if (listed.some((value) => typeof value === 'number' && !Number.isFinite(value))) return UNKNOWN
  if (!values.length && isText) return STRING
  return union([
    ...(listed.length ? [{ enum: listed }] : []),
    ...(values.includes(null) ? [NULL] : []),
  ])
}
