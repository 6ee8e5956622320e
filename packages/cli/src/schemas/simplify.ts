import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { COMPOSITIONS, partsOf, propertiesOf, UNIONS, valuesOf } from './composition.ts'
import { describe } from './describe.ts'
import { mappedTags, propertyNameOf, tagsOf } from './discriminators.ts'
import { isFile } from './files.ts'
import type { FamilyMember } from './inheritance.ts'
import {
  isNullable,
  isEnumOfItems,
  literals,
  requiredOf,
  typesOf,
  warnOfIgnoredKeywords,
} from './keywords.ts'
import { BLOB, intersection, NEVER, NULL, object, union, UNKNOWN } from './schema.ts'
import type { Property, Schema } from './schema.ts'

/** What differs between a schema as it is sent and as it is received. */
export interface View {
  /** The named type for what a `$ref` points to. */
  refer(target: SpecNode): Schema
  keeps(property: SpecNode): boolean
  /** The type of a file or a string, where the media type around it decides which it is. */
  retype(node: SpecNode): Schema | undefined
  familyMembers: ReadonlyMap<unknown, FamilyMember>
}

type Properties = ReadonlyMap<string, SpecNode>

/** Rewrites the schemas of each version of OpenAPI in the one plain form that `printType` takes. */
export class Simplifier {
  readonly #view: View
  /** The inherited properties that are being written out again. One may lead back to itself. */
  readonly #restating = new Set<unknown>()
  /** The schemas that are being written, outermost first. */
  readonly #open: unknown[] = []

  constructor(view: View) {
    this.#view = view
  }

  /** `outerProperties` has the properties of the schema that this one is a member of. */
  simplify(node: SpecNode, outerProperties: Properties = new Map()): Schema {
    if (node.value === false) return NEVER
    if (node.value === true || !node.object().exists) return UNKNOWN
    const familyMember = this.#view.familyMembers.get(node.value)
    const schema = this.#plain(node, outerProperties, !!familyMember)
    const retyped = this.#view.retype(node)
    if (retyped) return partsOf(node).some(isNullable) ? union([retyped, NULL]) : retyped

    const whole = familyMember ? this.#family(schema, familyMember) : schema
    return isNullable(node) ? union([whole, NULL]) : whole
  }

  /** A parent stands for any of its descendants, each of which has its own tag. */
  #family(
    own: Schema,
    { property, tags, isConcrete, descendants, mappedOnly }: FamilyMember,
  ): Schema {
    return union([
      ...(isConcrete ? [withTags(own, property, tags)] : []),
      ...descendants.map((node) => this.#view.refer(node)),
      ...mappedOnly.map((child) => withTags(this.#view.refer(child.node), property, child.tags)),
    ])
  }

  #plain(node: SpecNode, outerProperties: Properties, isInFamily: boolean): Schema {
    // Restating an inherited property visits its schema twice. A third visit is a cycle, made by a
    // `$ref` that stands for a whole map or list.
    if (this.#open.filter((value) => value === node.value).length > 1) {
      return node.warn('the schema holds itself without a $ref to it as a whole') ?? UNKNOWN
    }
    this.#open.push(node.value)
    warnOfIgnoredKeywords(node)
    const isComposed = [...COMPOSITIONS, 'required'].some((keyword) => node.has(keyword))
    const known = isComposed
      ? new Map([...outerProperties, ...propertiesOf(node)])
      : outerProperties
    const unions = UNIONS.filter((keyword) => node.at(keyword).items().length)

    const others = intersection([
      ...this.#bases(node, known, isInFamily),
      ...unions.map((keyword) => this.#union(node.at(keyword), node.at('discriminator'), known)),
    ])
    const own = this.#own(node, known, others !== UNKNOWN)
    this.#open.pop()
    return intersection([others, own])
  }

  #bases(node: SpecNode, known: Properties, isInFamily: boolean): Schema[] {
    const { familyMembers } = this.#view
    const extend = (base: SpecNode): Schema => {
      if (!base.exists) return UNKNOWN
      const isCircular = partsOf(base, COMPOSITIONS).some(({ value }) => value === node.value)
      if (!isCircular) {
        const type = this.#view.refer(base)
        // The parent's type is a union that includes this child, so its own fields are written out.
        const isParent = isInFamily && partsOf(base).some(({ value }) => familyMembers.has(value))
        return isParent ? this.#plain(base, new Map(), true) : type
      }
      // A parent may list its children as a union, but a type cannot extend a union of itself.
      return intersection(partsOf(base).map((part) => this.#own(part, propertiesOf(part), true)))
    }
    const members = node.at('allOf').items()
    const bases = members.map((member) => {
      const target = member.target()
      const isPlain = target && !member.has('properties') && !member.has('required')
      if (isPlain) return extend(target)
      return isInFamily ? this.#plain(member, known, true) : this.simplify(member, known)
    })
    const target = node.chain().at(-1)!.exists ? node.target() : undefined
    if (!target) return bases
    const isExtended = node.has('properties') || isInFamily
    return [isExtended ? extend(target) : this.#view.refer(target), ...bases]
  }

  #union(members: SpecNode, discriminator: SpecNode, known: Properties): Schema {
    const name = propertyNameOf(discriminator) ?? ''
    const schemas = members.items().map((member) => {
      const schema = this.simplify(member, known)
      const target = member.target()
      const hasOwnTag =
        target && this.#view.familyMembers.get(target.resolve().value)?.property === name
      if (hasOwnTag && !mappedTags(target, discriminator).length) return schema
      return withTags(schema, name, tagsOf(member, discriminator))
    })
    return union(schemas)
  }

  /**
   * The type from the schema's own keywords, without its `allOf` and unions. Beside those, a bare
   * `type` adds nothing.
   */
  #own(node: SpecNode, known: Properties, hasMembers: boolean): Schema {
    const types = typesOf(node)
    const values = valuesOf(node)
    if (values && isEnumOfItems(values, types)) return this.#listOf(node, values)
    if (values) return literals(values, types)
    if (isFile(node)) return BLOB
    if (types.join() === 'null') return NULL

    const schemas = types.flatMap((type): Schema | [] => {
      if (type === 'null') return []
      if (type === 'unknown') return UNKNOWN
      if (type === 'object') return this.#object(node, known) ?? (hasMembers ? UNKNOWN : object([]))
      if (hasMembers && !node.has('items') && !node.has('prefixItems')) return UNKNOWN
      if (type === 'array') return this.#array(node)
      return { type: type === 'boolean' || type === 'string' ? type : 'number' }
    })
    return schemas.length ? union(schemas) : UNKNOWN
  }

  #listOf(node: SpecNode, values: unknown[]): Schema {
    node.at('enum').warn('the values of a list are taken for those of its "items"')
    const items = literals(
      values.filter((value) => value !== null),
      typesOf(node.at('items').resolve()),
    )
    return { type: 'array', items }
  }

  #array(node: SpecNode): Schema {
    const items = node.at('items')
    const tuple = Array.isArray(items.value) ? items : node.at('prefixItems')
    if (!tuple.exists) return { type: 'array', items: this.simplify(items) }
    const prefixItems = tuple.items().map((item) => this.simplify(item))
    if (tuple === items || !items.value) return { type: 'array', prefixItems }
    return { type: 'array', items: union([...prefixItems, this.simplify(items)]) }
  }

  #object(node: SpecNode, known: Properties): Schema | undefined {
    const own = entriesOf(node.at('properties'))
    const required = requiredOf(node)
    const properties = own.flatMap((field) => this.#property(field, required.has(field.key)))
    const others = [node.at('additionalProperties'), ...entriesOf(node.at('patternProperties'))]
      .filter(({ value }) => value)
      .map((other) => this.simplify(other))

    for (const name of required) {
      if (own.some(({ key }) => key === name)) continue
      const inherited = known.get(name)
      if (inherited && this.#restating.has(inherited.value)) continue
      if (inherited) {
        this.#restating.add(inherited.value)
        properties.push(...this.#property(inherited, true))
        this.#restating.delete(inherited.value)
      } else if (!own.length) {
        if (!others.length && !known.size) others.push(UNKNOWN)
        const schema = others.length ? union(others) : UNKNOWN
        properties.push({ name, schema, isRequired: true, comment: '' })
      } else if (!others.length && !propertiesOf(node, COMPOSITIONS).has(name)) {
        // The name is often left over from a property that is gone, so it is allowed but not demanded.
        node.at('required').warn(`"${name}" is required but is not among the properties`)
        properties.push({ name, schema: UNKNOWN, isRequired: false, comment: '' })
      }
    }
    if (!others.length) return properties.length ? object(properties) : undefined
    // An index signature covers the named properties too, so it has to allow their types.
    return object(properties, union([...others, ...properties.map(({ schema }) => schema)]))
  }

  #property(field: SpecNode, isRequired: boolean): Property[] {
    if (!this.#view.keeps(field)) return []
    return [{ name: field.key, schema: this.simplify(field), isRequired, comment: describe(field) }]
  }
}

function withTags(schema: Schema, name: string, tags: string[]): Schema {
  const tag = { name, schema: { enum: tags }, isRequired: true, comment: '' }
  return tags.length ? intersection([schema, object([tag])]) : schema
}
