import { basename, extname } from 'node:path'
import { toTypeName, type TypeNames } from '../code/names.ts'
import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { isMarked } from './composition.ts'
import { describe } from './describe.ts'
import { printType } from './print-type.ts'
import { BLOB, named, UNKNOWN, type Schema } from './schema.ts'
import { Simplifier } from './simplify.ts'

export type Kind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'null'
  | 'array'
  | 'object'
  | 'file'
  | 'unknown'

/** A schema that has a name in the generated file. */
interface Definition {
  name: string
  node: SpecNode
  /** As it is received. */
  schema: Schema
  /** The definitions that it refers to, and whether it has a property that goes only one way. */
  uses: Set<Definition>
  isOneWay: boolean
  /** As it is sent, where that differs and a request needs it. */
  input?: { name: string; schema: Schema }
}

/**
 * The named types of a file: each of `components.schemas`, and whatever else a `$ref` points to.
 * `Pet` has no `writeOnly` properties, and `PetInput` no `readOnly` ones.
 */
export class Types {
  readonly #names: TypeNames
  readonly #byPlace = new Map<string, Definition>()
  readonly #byName = new Map<string, Definition>()
  /** Work is queued rather than nested, since a chain of references may be thousands long. */
  readonly #undefined: Definition[] = []
  readonly #undefinedInputs: Definition[] = []

  readonly #sender = new Simplifier({
    refer: (target) => this.#referToInput(this.#find(target)),
    keeps: (property) => !isMarked(property, 'readOnly'),
  })

  constructor(root: SpecNode, names: TypeNames) {
    this.#names = names
    const components = entriesOf(root.at('components').resolve().at('schemas'))
    // A name that needs no change has the first claim to it.
    const isExact = ({ key }: SpecNode) => toTypeName(key) === key
    const claims = [...components.filter(isExact), ...components.filter((node) => !isExact(node))]
    const claimed = new Map(claims.map((node) => [node, names.claim(node.key)]))
    const places = new Set(components.map(({ id }) => id))

    for (const component of components) {
      // `Pet: { $ref: pet.yaml }` gives its name to that file's schema.
      const target = Object.keys(component.value ?? {}).length === 1 && component.target()
      const isMoved = target && !places.has(target.id) && !this.#byPlace.has(target.id)
      const definition = this.#add(claimed.get(component)!, isMoved ? target : component)
      this.#byPlace.set(component.id, definition)
    }
    this.#define()
  }

  /** A schema as it is received. */
  received(node: SpecNode): Schema {
    const schema = this.#receiver().simplify(node)
    this.#define()
    return schema
  }

  /** A schema as it is sent. */
  sent(node: SpecNode): Schema {
    const schema = this.#sender.simplify(node)
    for (let next; (next = this.#undefinedInputs.shift());) {
      next.input!.schema = this.#sender.simplify(next.node)
    }
    return schema
  }

  /** The kinds of value that a schema allows. */
  kindsOf(node: SpecNode): Kind[] {
    return [...new Set(this.#kinds(this.received(node)))]
  }

  declarations(): string[] {
    return [...this.#byName.values()].flatMap(({ name, node, schema, input }) =>
      [{ name, schema }, ...(input ? [input] : [])].map(
        (type) => `${describe(node)}export type ${type.name} = ${printType(type.schema)};`,
      ),
    )
  }

  #receiver(owner?: Definition): Simplifier {
    return new Simplifier({
      refer: (target) => {
        const definition = this.#find(target)
        owner?.uses.add(definition)
        return named(definition.name)
      },
      keeps: (property) => {
        const isHidden = isMarked(property, 'writeOnly')
        if (owner) owner.isOneWay ||= isHidden || isMarked(property, 'readOnly')
        return !isHidden
      },
    })
  }

  #add(name: string, node: SpecNode): Definition {
    const definition: Definition = { name, node, schema: UNKNOWN, uses: new Set(), isOneWay: false }
    this.#byPlace.set(node.id, definition)
    this.#byName.set(`#/${name}`, definition)
    this.#undefined.push(definition)
    return definition
  }

  #find(node: SpecNode): Definition {
    return this.#byPlace.get(node.id) ?? this.#add(this.#names.claim(suggestName(node)), node)
  }

  #define(): void {
    const defined: Definition[] = []
    for (let next; (next = this.#undefined.shift());) {
      next.schema = this.#receiver(next).simplify(next.node)
      defined.push(next)
    }
    for (const definition of defined) this.#checkCircles(definition)
  }

  /** A type may hold itself in a property or an array, but cannot simply be itself. */
  #checkCircles(definition: Definition): void {
    const reached = new Set([definition.schema])
    for (const schema of reached) {
      const target = '$ref' in schema ? this.#byName.get(schema.$ref) : undefined
      if (target === definition) {
        definition.node.fail('the schema refers to itself with no property or array in between')
      }
      const members = 'allOf' in schema ? schema.allOf : 'oneOf' in schema ? schema.oneOf : []
      for (const next of target ? [target.schema] : members) reached.add(next)
    }
  }

  #referToInput(definition: Definition): Schema {
    this.#define()
    if (!definition.input && differsWhenSent(definition)) {
      definition.input = { name: this.#names.claim(`${definition.name}Input`), schema: UNKNOWN }
      this.#undefinedInputs.push(definition)
    }
    return named((definition.input ?? definition).name)
  }

  #kinds(schema: Schema): Kind[] {
    if (schema === BLOB) return ['file']
    if ('$ref' in schema) return this.#kinds(this.#byName.get(schema.$ref)!.schema)
    if ('enum' in schema) {
      return schema.enum.map((value) => (Array.isArray(value) ? 'array' : (typeof value as Kind)))
    }
    if ('oneOf' in schema) return schema.oneOf.flatMap((member) => this.#kinds(member))
    if (!('allOf' in schema)) return ['type' in schema ? schema.type : 'unknown']
    const parts = schema.allOf.map((part) => this.#kinds(part))
    return parts.find((kinds) => !kinds.includes('unknown')) ?? ['unknown']
  }
}

function differsWhenSent(definition: Definition): boolean {
  const reached = new Set([definition])
  for (const { isOneWay, input, uses } of reached) {
    if (isOneWay || input) return true
    for (const used of uses) reached.add(used)
  }
  return false
}

/** Keys that say how a schema is nested, not what it is. */
const STRUCTURE =
  /^(\d+|\$defs|(all|any|one)Of|components|content|definitions|paths|properties|schemas?|\w+\/.+)$/

function suggestName({ pointer, file }: SpecNode): string {
  const keys = pointer.filter((key) => !STRUCTURE.test(key))
  return keys.length ? keys.join(' ') : basename(file.path, extname(file.path))
}
