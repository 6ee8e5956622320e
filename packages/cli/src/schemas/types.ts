import { toTypeName, type TypeNames } from '../code/names.ts'
import type { OpenedSpec } from '../spec/open-spec.ts'
import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { COMPOSITIONS, isMarked, partsOf } from './composition.ts'
import { describe } from './describe.ts'
import { fieldsOf, filesWithin, leavesOf } from './files.ts'
import { findFamilyMembers } from './inheritance.ts'
import { kindsIn, membersOf, type Kind, type Lookup } from './kinds.ts'
import { printType } from './print-type.ts'
import { BLOB, named, STRING, UNKNOWN, type Schema } from './schema.ts'
import { Simplifier, type View } from './simplify.ts'
import { suggestName } from './suggest-name.ts'

/**
 * The most named schemas that one form's type may inline, since schemas that refer to each other
 * multiply.
 */
const MAX_INLINED = 100

/** A schema that has a name in the generated file. */
interface Definition {
  name: string
  node: SpecNode
  /** The schema as a response has it. */
  schema: Schema
  /** The definitions that this one refers to. */
  uses: Set<Definition>
  /** Whether the schema has a `readOnly` or a `writeOnly` property. */
  isOneWay: boolean
  /** The schema as a request has it, where that differs and a request needs it. */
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
  readonly #pending: Definition[] = []
  readonly #pendingInputs: Definition[] = []

  readonly #lookUp: Lookup = (name) => this.#byName.get(name)?.schema
  readonly #sending: View
  readonly #sender: Simplifier

  /** `textual` has the values of binary schemas that travel as text, such as inside JSON. */
  constructor({ root, targets }: OpenedSpec, names: TypeNames, textual: ReadonlySet<unknown>) {
    this.#names = names
    const components = entriesOf(
      root.file.spec.version === '2.0'
        ? root.at('definitions')
        : root.at('components').resolve().at('schemas'),
    )
    const elsewhere = targets.filter(({ file }) => file !== root.file)
    this.#sending = {
      refer: (target) => this.#referToInput(this.#find(target)),
      keeps: (property) => !isMarked(property, 'readOnly'),
      retype: ({ value }) => (textual.has(value) ? STRING : undefined),
      familyMembers: findFamilyMembers(root, [...components, ...elsewhere]),
    }
    this.#sender = new Simplifier(this.#sending)

    // A name that needs no change has the first claim to it.
    const isExact = ({ key }: SpecNode) => toTypeName(key) === key
    const claims = [...components.filter(isExact), ...components.filter((node) => !isExact(node))]
    const claimed = new Map(claims.map((node) => [node, names.claim(node.key)]))
    const places = new Set(components.map(({ id }) => id))

    for (const component of components) {
      // `Pet: { $ref: pet.yaml }` gives its name to that file's schema.
      const target =
        Object.keys(component.value ?? {}).length === 1 &&
        component.chain().at(-1)!.exists &&
        component.target()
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
    return this.#send(node, this.#sender)
  }

  /**
   * A form's schema as it is sent. `files` maps the values of file schemas to the types that they
   * need in this form.
   */
  sentWithFiles(node: SpecNode, files: ReadonlyMap<unknown, Schema>): Schema {
    const isListed = ({ value }: SpecNode) => files.has(value)
    const holdsFile = (field: SpecNode) => leavesOf(field).some(isListed)
    let count = 0
    const inlined = new Set<unknown>()
    const simplifier: Simplifier = new Simplifier({
      ...this.#sending,
      retype: (each) => files.get(each.value) ?? this.#sending.retype(each),
      refer: (target) => {
        const fields = partsOf(target, COMPOSITIONS).flatMap(fieldsOf)
        const mayWrite = !inlined.has(target.value) && count < MAX_INLINED
        const isOwn =
          mayWrite && ([target, ...fields].some(holdsFile) || filesWithin([target]).some(isListed))
        if (!isOwn) return this.#sending.refer(target)
        count++
        inlined.add(target.value)
        const schema = simplifier.simplify(target)
        inlined.delete(target.value)
        return schema
      },
    })
    return this.#send(node, simplifier)
  }

  #send(node: SpecNode, simplifier: Simplifier): Schema {
    const schema = simplifier.simplify(node)
    for (let next; (next = this.#pendingInputs.shift());) {
      next.input!.schema = this.#sender.simplify(next.node)
    }
    return schema
  }

  /** The kinds of value that a schema allows. */
  kindsOf(node: SpecNode): Kind[] {
    return [...new Set(kindsIn(this.received(node), this.#lookUp))]
  }

  /** Whether a field's type is a `Blob`, or a list of them. */
  holdsBlob(field: SpecNode): boolean {
    return membersOf(this.received(field), this.#lookUp, { items: true }).includes(BLOB)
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
      ...this.#sending,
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
    this.#pending.push(definition)
    return definition
  }

  #find(node: SpecNode): Definition {
    return this.#byPlace.get(node.id) ?? this.#add(this.#names.claim(suggestName(node)), node)
  }

  #define(): void {
    const defined: Definition[] = []
    for (let next; (next = this.#pending.shift());) {
      next.schema = this.#receiver(next).simplify(next.node)
      defined.push(next)
    }
    for (const definition of defined) this.#checkCircles(definition)
  }

  /** A type may hold itself in a property or an array, but cannot simply be itself. */
  #checkCircles(definition: Definition): void {
    const isItself = (schema: Schema) => '$ref' in schema && schema.$ref === `#/${definition.name}`
    if (!membersOf(definition.schema, this.#lookUp).some(isItself)) return
    definition.node.warn('the schema refers to itself with no property or array in between')
    definition.schema = UNKNOWN
  }

  #referToInput(definition: Definition): Schema {
    this.#define()
    if (!definition.input && differsWhenSent(definition)) {
      definition.input = { name: this.#names.claim(`${definition.name}Input`), schema: UNKNOWN }
      this.#pendingInputs.push(definition)
    }
    return named((definition.input ?? definition).name)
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
