import { Failure } from '../failure.ts'
import type { Pointer } from './parse.ts'

export interface SpecFile {
  /** As the user would write it. */
  readonly path: string
  /** `PATH:LINE:COLUMN`. */
  placeOf(pointer: Pointer): string
  /** Finds what a `$ref` in this file points to. */
  follow(reference: SpecNode): SpecNode
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * A value in a spec, which knows where it is written. Nothing about it is taken on trust: each
 * reader checks the type, and fails with the place. An empty value counts as a missing one.
 */
export class SpecNode {
  readonly value: unknown
  readonly file: SpecFile
  readonly pointer: Pointer

  constructor(value: unknown, file: SpecFile, pointer: Pointer) {
    this.value = value
    this.file = file
    this.pointer = pointer
  }

  /** The same for two nodes exactly when they are at the same place. */
  get id(): string {
    return JSON.stringify([this.file.path, ...this.pointer])
  }

  get key(): string {
    return this.pointer.at(-1) ?? ''
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null
  }

  /** Whether the key is written, even with no value. */
  has(key: string): boolean {
    return typeof this.value === 'object' && this.exists && Object.hasOwn(this.value!, key)
  }

  at(key: string): SpecNode {
    const value = this.has(key) ? (this.value as Record<string, unknown>)[key] : undefined
    return new SpecNode(value, this.file, [...this.pointer, key])
  }

  object(): this {
    return !this.exists || isRecord(this.value) ? this : this.mismatch('an object')
  }

  /** The values of an object. Each has its `key`. */
  fields(): SpecNode[] {
    return Object.keys(this.object().value ?? {}).map((key) => this.at(key))
  }

  items(): SpecNode[] {
    if (!this.exists) return []
    if (!Array.isArray(this.value)) this.mismatch('a list')
    return this.value.map((_, index) => this.at(String(index)))
  }

  /** A number or a boolean counts, since YAML makes one of a name such as `2024`. */
  text(): string | undefined {
    return this.prose() ?? (this.exists ? this.mismatch('text') : undefined)
  }

  /** Text that only documents, and so is never worth failing for. */
  prose(): string | undefined {
    const { value } = this
    if (typeof value === 'number' || typeof value === 'boolean') return String(value)
    return typeof value === 'string' ? value : undefined
  }

  flag(): boolean | undefined {
    if (!this.exists) return undefined
    return typeof this.value === 'boolean' ? this.value : this.mismatch('true or false')
  }

  choice<Choice extends string>(choices: readonly Choice[]): Choice | undefined {
    const text = this.text() as Choice | undefined
    if (text === undefined || choices.includes(text)) return text
    return this.mismatch(`one of ${choices.join(', ')}`)
  }

  /** What this node's `$ref` points to, if it has one. */
  target(): SpecNode | undefined {
    return this.has('$ref') ? this.file.follow(this.at('$ref')) : undefined
  }

  /** This node, what its `$ref` points to, and so on to the end. */
  chain(): SpecNode[] {
    const chain: SpecNode[] = [this]
    for (let next = this.target(); next; next = next.target()) {
      const { value } = next
      if (chain.some((node) => node.value === value)) {
        this.at('$ref').fail(`the reference "${this.at('$ref').text()}" leads in a circle`)
      }
      chain.push(next)
    }
    return chain
  }

  /** The object at the end of any `$ref`s. */
  resolve(): SpecNode {
    return this.chain().at(-1)!.object()
  }

  /** A field that may be written beside a `$ref`, or else in what that points to. */
  nearest(key: string): SpecNode {
    return (this.chain().find((node) => node.has(key)) ?? this).at(key)
  }

  fail(cause: string): never {
    const keys = this.pointer.map((key) => (/^[\w$-]+$/.test(key) ? key : JSON.stringify(key)))
    const within = keys.length ? ` (at ${keys.join('.')})` : ''
    throw new Failure(`${this.file.placeOf(this.pointer)}: ${cause}${within}`)
  }

  private mismatch(expected: string): never {
    const kind = Array.isArray(this.value) ? 'a list' : 'an object'
    const found = this.prose() === undefined ? kind : JSON.stringify(this.value).slice(0, 60)
    return this.fail(`expected ${expected}, but found ${found}`)
  }
}
