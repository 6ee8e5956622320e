import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { partsOf, propertiesOf, valuesOf } from './composition.ts'

/** The property that a discriminator reads. In Swagger 2.0 the discriminator is just that name. */
export function propertyNameOf(discriminator: SpecNode): string | undefined {
  return discriminator.optionalText() ?? discriminator.at('propertyName').text()
}

/**
 * The values of a union's discriminator that select `member`, unless the member's own type already
 * fixes the value.
 */
export function tagsOf(member: SpecNode, discriminator: SpecNode): string[] {
  const name = propertyNameOf(discriminator)
  const target = member.target()
  if (name === undefined || !target?.exists) return []
  const mapped = mappedTags(target, discriminator)
  // The default member is selected by any value that selects no other.
  const fallback = discriminator.at('defaultMapping')
  if (fallback.exists && pointsTo(fallback, target)) return []
  return tagsToAdd(member, name, mapped.length ? mapped : [target.key].filter(Boolean))
}

export function mappedTags(target: SpecNode, discriminator: SpecNode): string[] {
  const entries = entriesOf(discriminator.at('mapping'))
  return entries.filter((entry) => pointsTo(entry, target)).map(({ key }) => key)
}

/** Whether an entry of a `mapping` is a schema's name, and not a reference. */
export function isBareName(entry: SpecNode): boolean {
  return /^[\w.-]+$/.test(entry.text() ?? '') && !/\.(json|ya?ml)$/.test(entry.text()!)
}

function pointsTo(entry: SpecNode, target: SpecNode): boolean {
  if (isBareName(entry)) return entry.text() === target.key
  return entry.file.follow(entry).resolve().value === target.resolve().value
}

export function allowedValues(schema: SpecNode, name: string): unknown[] | undefined {
  const property = propertiesOf(schema).get(name)
  return property && partsOf(property).map(valuesOf).find(Boolean)
}

/** The `tags` to add to a schema's type: none, if its property already has a single value. */
export function tagsToAdd(schema: SpecNode, name: string, tags: string[]): string[] {
  const property = propertiesOf(schema).get(name)
  const types = (property ? partsOf(property) : []).map(
    (part) => part.at('type').optionalText() ?? '',
  )
  if (types.some((type) => /^(integer|number|boolean)$/.test(type))) return []
  const allowed = allowedValues(schema, name)
  if (!allowed) return tags
  return allowed.length > 1 ? tags.filter((tag) => allowed.includes(tag)) : []
}
