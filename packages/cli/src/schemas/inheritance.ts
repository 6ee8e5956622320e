import { basename, extname } from 'node:path'
import { entriesOf, objectsIn } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { partsOf, UNIONS } from './composition.ts'
import { allowedValues, isBareName, tagsToAdd, propertyNameOf } from './discriminators.ts'

/** A schema that has a discriminator and no union, or one that extends such a parent. */
export interface FamilyMember {
  property: string
  /** The values of the property that select this very schema. */
  tags: string[]
  /** Whether a value can be of this schema and of none of its descendants. */
  isConcrete: boolean
  descendants: SpecNode[]
  /** Schemas that the discriminator's mapping names, though they do not extend this schema. */
  mappedOnly: { node: SpecNode; tags: string[] }[]
}

/** A schema and the members of its `allOf` that are written in place. */
function ownParts(schema: SpecNode): SpecNode[] {
  return [
    schema,
    ...schema
      .at('allOf')
      .items()
      .filter((member) => !member.has('$ref')),
  ]
}

/** The discriminator of a parent: a schema with no union, whose children extend it through `allOf`. */
function parentDiscriminator(schema: SpecNode): SpecNode | undefined {
  const discriminator = ownParts(schema)
    .find((part) => part.has('discriminator'))
    ?.at('discriminator')
  if (!discriminator || !propertyNameOf(discriminator)) return undefined
  const isUnion = partsOf(schema).some((part) => UNIONS.some((key) => part.at(key).items().length))
  return isUnion ? undefined : discriminator
}

/** Finds the parents among the `named` schemas, and their descendants. The keys are nodes' values. */
export function findFamilyMembers(root: SpecNode, named: SpecNode[]): Map<unknown, FamilyMember> {
  const schemas = new Map<unknown, SpecNode>()
  for (const node of named) {
    const schema = node.has('properties') || node.has('allOf') ? node : node.chain().at(-1)!
    if (!schemas.has(schema.value)) schemas.set(schema.value, schema.with(schema.value, node.key))
  }
  const familyMembers = new Map<unknown, FamilyMember>()
  const parents = [...schemas.values()].filter(parentDiscriminator)
  if (!parents.length) return familyMembers

  // A child's tag may be given by the `mapping` of a union elsewhere in the spec.
  const discriminators = [...objectsIn(root)].map((node) => node.at('discriminator'))
  const mappings = [...discriminators, ...parents.map((parent) => parentDiscriminator(parent)!)]
    .filter((discriminator) => discriminator.has('mapping'))
    .flatMap((discriminator) =>
      entriesOf(discriminator.at('mapping')).map((entry) => {
        const target = isBareName(entry)
          ? [...schemas.values()].find(({ key }) => key === entry.text())
          : entry.file.follow(entry).resolve()
        if (target?.exists && !schemas.has(target.value)) schemas.set(target.value, target)
        return { discriminator, tag: entry.key, target: target?.value }
      }),
    )
  const ancestors = new Map(
    [...schemas.values()].map((schema) => [
      schema,
      new Set(partsOf(schema).map(({ value }) => value)),
    ]),
  )
  const extending = (base: SpecNode, list: SpecNode[]) =>
    list.filter((schema) => schema !== base && ancestors.get(schema)!.has(base.value))

  // Parents with the fewest ancestors come first, and decide the tags of all their descendants.
  for (const parent of parents.sort((a, b) => ancestors.get(a)!.size - ancestors.get(b)!.size)) {
    if (familyMembers.has(parent.value)) continue
    const discriminator = parentDiscriminator(parent)!
    const property = propertyNameOf(discriminator)!
    const relevant = mappings.filter((each) => propertyNameOf(each.discriminator) === property)
    const explicit = (schema: SpecNode) => [
      ...new Set([
        ...relevant.filter(({ target }) => target === schema.value).map(({ tag }) => tag),
        ...['x-discriminator-value', 'x-ms-discriminator-value'].flatMap(
          (key) => schema.at(key).optionalText() ?? [],
        ),
      ]),
    ]
    const hasMapping = discriminator.has('mapping')
    const subtypes = extending(parent, [...schemas.values()]).filter(
      ({ value }) => !familyMembers.has(value),
    )
    const isSelectable = (schema: SpecNode) => {
      if (explicit(schema).length) return true
      const allowed = allowedValues(schema, property)
      if (allowed) return allowed.length === 1 || allowed.includes(nameOf(schema))
      // Beside a mapping, a schema that adds nothing is only another name for its parent.
      return !hasMapping || ownParts(schema).some((part) => part.has('properties'))
    }
    const selectable = subtypes.filter(isSelectable)
    const children = subtypes.filter(
      (subtype) => selectable.includes(subtype) || extending(subtype, selectable).length,
    )
    const mappedOnly = [...schemas.values()]
      .filter((schema) => schema !== parent && !subtypes.includes(schema))
      .filter(
        (schema) =>
          !partsOf(schema, ['allOf', ...UNIONS]).some(({ value }) => value === parent.value),
      )
      .filter((schema) => !ancestors.get(parent)!.has(schema.value))
      .filter((schema) =>
        relevant.some(
          (each) =>
            each.target === schema.value && each.discriminator.value === discriminator.value,
        ),
      )
      .map((node) => ({ node, tags: tagsToAdd(node, property, explicit(node)) }))
    if (!children.length && !mappedOnly.length) continue

    const tagsFor = (schema: SpecNode) =>
      explicit(schema).length ? explicit(schema) : [nameOf(schema)]
    for (const child of children) {
      const descendants = extending(child, children)
      const isAbstract = descendants.length && hasMapping && !explicit(child).length
      familyMembers.set(child.value, {
        property,
        tags: tagsToAdd(child, property, tagsFor(child)),
        isConcrete: selectable.includes(child) && !isAbstract,
        descendants,
        mappedOnly: [],
      })
    }

    // The values of an enum that select no child are left for the parent.
    const taken = [...children, ...mappedOnly.map(({ node }) => node)].flatMap((child) => {
      const allowed = allowedValues(child, property)
      return allowed?.length === 1 ? allowed : tagsFor(child)
    })
    const spare = allowedValues(parent, property)?.filter((value) => !taken.includes(value))
    const isNamed = explicit(parent).length || !hasMapping
    const own = spare?.map(String) ?? (isNamed ? tagsFor(parent) : [])
    const isOpen = discriminator.has('defaultMapping')
    familyMembers.set(parent.value, {
      property,
      tags: isOpen ? [] : tagsToAdd(parent, property, own),
      isConcrete: isOpen || own.length > 0,
      descendants: children,
      mappedOnly,
    })
  }
  return familyMembers
}

function nameOf({ key, file }: SpecNode): string {
  return key || basename(file.path, extname(file.path))
}
