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
  const properties = partsOf(schema, keywords).flatMap((part) => part.at('properties').fields())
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
  return list.exists ? list.items().map(({ value }) => value) : undefined
}

/** The values of a union's discriminator that select `member`, if its own type leaves that open. */
export function tagsOf(member: SpecNode, discriminator: SpecNode): string[] {
  const name = discriminator.at('propertyName').text()
  const target = member.target()
  if (name === undefined || !target) return []

  const mapped = discriminator
    .at('mapping')
    .fields()
    .filter((entry) => {
      const isBareName =
        /^[\w.-]+$/.test(entry.text() ?? '') && !/\.(json|ya?ml)$/.test(entry.text()!)
      if (isBareName) return entry.text() === target.key
      return entry.file.follow(entry).resolve().value === target.resolve().value
    })
  const tags = mapped.length ? mapped.map(({ key }) => key) : [target.key].filter(Boolean)

  const property = propertiesOf(member).get(name)
  const parts = property ? partsOf(property) : []
  if (parts.some((part) => /^(integer|number|boolean)$/.test(part.at('type').prose() ?? '')))
    return []
  const allowed = parts.map(valuesOf).find(Boolean)
  if (!allowed) return tags
  return allowed.length > 1 ? tags.filter((tag) => allowed.includes(tag)) : []
}
