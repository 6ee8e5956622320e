import type { SpecNode } from '../spec/spec-node.ts'
import { COMPOSITIONS, partsOf, propertiesOf, tagsOf, UNIONS, valuesOf } from './composition.ts'
import { describe } from './describe.ts'
import { BLOB, intersection, NEVER, NULL, object, STRING, union, UNKNOWN } from './schema.ts'
import type { Property, Schema } from './schema.ts'

/** What differs between a schema as it is sent and as it is received. */
export interface View {
  /** The named type for what a `$ref` points to. */
  refer(target: SpecNode): Schema
  keeps(property: SpecNode): boolean
}

type Properties = ReadonlyMap<string, SpecNode>

const TYPES = ['string', 'number', 'integer', 'boolean', 'array', 'object', 'null', 'file'] as const

/** Rewrites the schemas of OpenAPI 3.0 and 3.1 in the one plain form that `printType` takes. */
export class Simplifier {
  readonly #view: View
  /** The inherited properties that are being written out again. One may lead back to itself. */
  readonly #restating = new Set<unknown>()

  constructor(view: View) {
    this.#view = view
  }

  /** `around` has the properties of the schema that this one is a member of. */
  simplify(node: SpecNode, around: Properties = new Map()): Schema {
    if (!node.exists || node.value === true) return UNKNOWN
    if (node.value === false) return NEVER
    const isComposed = [...COMPOSITIONS, 'required'].some((keyword) => node.object().has(keyword))
    const known = isComposed ? new Map([...around, ...propertiesOf(node)]) : around
    const unions = UNIONS.filter((keyword) => node.at(keyword).items().length)

    const others = intersection([
      ...this.#bases(node, known),
      ...unions.map((keyword) => this.#union(node.at(keyword), node.at('discriminator'), known)),
    ])
    const schema = intersection([others, this.#own(node, known, others !== UNKNOWN)])
    const isNullable = node.at('nullable').value === true || typesOf(node).includes('null')
    return isNullable ? union([schema, NULL]) : schema
  }

  #bases(node: SpecNode, known: Properties): Schema[] {
    const extend = (base: SpecNode) => {
      const isCircular = partsOf(base, COMPOSITIONS).some(({ value }) => value === node.value)
      if (!isCircular) return this.#view.refer(base)
      // A parent may list its children as a union, but a type cannot extend a union of itself.
      return intersection(partsOf(base).map((part) => this.#own(part, propertiesOf(part), true)))
    }
    const members = node.at('allOf').items()
    const bases = members.map((member) => {
      const target = member.target()
      const isPlain = target && !member.has('properties') && !member.has('required')
      return isPlain ? extend(target) : this.simplify(member, known)
    })
    const target = node.target()
    if (!target) return bases
    return [node.has('properties') ? extend(target) : this.#view.refer(target), ...bases]
  }

  #union(members: SpecNode, discriminator: SpecNode, known: Properties): Schema {
    const name = discriminator.at('propertyName').text() ?? ''
    const schemas = members.items().map((member) => {
      const schema = this.simplify(member, known)
      const tags = tagsOf(member, discriminator)
      const tag = { name, schema: { enum: tags }, isRequired: true, comment: '' }
      return tags.length ? intersection([schema, object([tag])]) : schema
    })
    return union(schemas)
  }

  /** What the schema says apart from its members. Beside them, a bare `type` adds nothing. */
  #own(node: SpecNode, known: Properties, hasMembers: boolean): Schema {
    const types = typesOf(node)
    const values = valuesOf(node)
    if (values) return literals(values, types)
    if (isFile(node)) return BLOB
    if (types.join() === 'null') return NULL

    const schemas = types.flatMap((type): Schema | [] => {
      if (type === 'null') return []
      if (type === 'object') return this.#object(node, known) ?? (hasMembers ? UNKNOWN : object([]))
      if (hasMembers && !node.has('items') && !node.has('prefixItems')) return UNKNOWN
      if (type === 'array') return this.#array(node)
      return { type: type === 'boolean' || type === 'string' ? type : 'number' }
    })
    return schemas.length ? union(schemas) : UNKNOWN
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
    const own = node.at('properties').fields()
    const required = requiredOf(node)
    const properties = own.flatMap((field) => this.#property(field, required.has(field.key)))
    const others = [node.at('additionalProperties'), ...node.at('patternProperties').fields()]
      .filter(({ value }) => value)
      .map((other) => this.simplify(other))

    for (const name of required) {
      if (node.at('properties').has(name)) continue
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

/** The types that a schema names, or else the one that its keywords imply. */
function typesOf(node: SpecNode): (typeof TYPES)[number][] {
  const type = node.at('type')
  // YAML reads a bare `null` as a value, not as a type's name.
  if (Array.isArray(type.value)) return type.items().map((item) => item.choice(TYPES) ?? 'null')
  if (node.has('type')) return [type.choice(TYPES) ?? 'null']
  if (node.has('items') || node.has('prefixItems')) return ['array']
  const keywords = ['properties', 'additionalProperties', 'patternProperties']
  return keywords.some((keyword) => node.has(keyword)) || requiredOf(node).size ? ['object'] : []
}

function requiredOf(node: SpecNode): Set<string> {
  const list = node.at('required')
  // `required: true` on a property is a common slip, and means nothing in a schema.
  if (typeof list.value === 'boolean') return new Set()
  return new Set(list.items().map((item) => item.text() ?? 'null'))
}

/** OpenAPI 3.0 marks bytes by a format, and 3.1 by a media type with no encoding. */
function isFile(node: SpecNode): boolean {
  const types = typesOf(node)
  if (types.includes('file')) return true
  if (types.length && !types.includes('string')) return false
  const mediaType = node.at('contentMediaType').text()
  const isBytes = !!mediaType && !/^text\/|json|xml|jwt/i.test(mediaType)
  return node.at('format').value === 'binary' || (isBytes && !node.has('contentEncoding'))
}

function literals(values: unknown[], types: string[]): Schema {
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
