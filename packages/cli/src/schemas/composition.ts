import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'

export const UNIONS = ['oneOf', 'anyOf']
export const COMPOSITIONS = ['allOf', ...UNIONS]

/** A schema and those that it is made of, through `$ref` and `keywords`. Each comes once. */
export function partsOf(schema: SpecNode, keywords = ['allOf']): SpecNode[] {
  const parts = new Map([[schema.value, schema]])
  for (const part of parts.values()) {
    const members = keywords.flatMap((keyword) => part.at(keyword).items())
    for (const next of [part.target() ?? [], members].flat()) {
      if (!parts.has(next.value)) parts.set(next.value, next)
    }
  }
  return [...parts.values()]
}

/** A schema's properties by name, inherited ones included. The nearest wins. */
export function propertiesOf(schema: SpecNode, keywords?: string[]): Map<string, SpecNode> {
  const properties = partsOf(schema, keywords).flatMap((part) => entriesOf(part.at('properties')))
  return new Map(properties.reverse().map((property) => [property.key, property]))
}

/** Whether a schema, or one that it extends, has a mark such as `readOnly`. */
export function isMarked(schema: SpecNode, mark: string): boolean {
  return partsOf(schema).some((part) => part.at(mark).value === true)
}

/** The values that a schema lists, if it allows no others. */
export function valuesOf(schema: SpecNode): unknown[] | undefined {
  if (schema.has('const')) return [schema.at('const').value]
  const list = schema.at('enum')
  const values = list.items().map(({ value }) => value)
  return values.length || Array.isArray(list.value) ? values : undefined
}

/** Whether a schema says that it is a `type`, itself or through its members. */
export function mayBe(schema: SpecNode, type: string): boolean {
  return partsOf(schema, COMPOSITIONS).some((part) => [part.at('type').value].flat().includes(type))
}

/** The members of a union at any depth, or else the schema itself. */
export function variantsOf(schema: SpecNode, seen = new Set<unknown>()): SpecNode[] {
  const parts = partsOf(schema).filter(({ value }) => !seen.has(value))
  for (const { value } of parts) seen.add(value)
  const members = parts.flatMap((part) => UNIONS.flatMap((keyword) => part.at(keyword).items()))
  return members.length ? members.flatMap((member) => variantsOf(member, new Set(seen))) : [schema]
}
