import { CliError } from '../cli-error.ts'
import { kindOf, type Warnings } from '../warnings.ts'
import type { Pointer } from './parse.ts'

/** What the files of one spec share. */
export interface Spec {
  version: '2.0' | '3.0' | '3.1' | '3.2'
  readonly warnings: Warnings
}

export interface SpecFile {
  readonly spec: Spec
  /** The file's path, as the user would write it. */
  readonly path: string
  /** `PATH:LINE:COLUMN`. */
  placeOf(pointer: Pointer): string
  /** Finds what a `$ref` in this file points to. A broken one gives a node with no value. */
  follow(reference: SpecNode): SpecNode
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * A value in a spec, which knows where it is written. Nothing about it is taken on trust: each
 * reader checks the type, and warns with the place. An empty or mistyped value counts as a missing one.
 */
export class SpecNode {
  readonly value: unknown
  readonly file: SpecFile
  readonly pointer: Pointer
  /** The node's name in the object that holds it. */
  readonly key: string

  constructor(value: unknown, file: SpecFile, pointer: Pointer, key = pointer.at(-1) ?? '') {
    this.value = value
    this.file = file
    this.pointer = pointer
    this.key = key
  }

  /** Two nodes have the same id exactly when they are at the same place in the same file. */
  get id(): string {
    return JSON.stringify([this.file.path, ...this.pointer])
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
    if (value instanceof SpecNode) return new SpecNode(value.value, value.file, value.pointer, key)
    return new SpecNode(value, this.file, [...this.pointer, key])
  }

  /**
   * A node with another value at the same location. Nodes inside the value keep their own
   * locations.
   */
  with(value: unknown, key = this.key): SpecNode {
    return new SpecNode(value, this.file, this.pointer, key)
  }

  object(): SpecNode {
    return !this.exists || isRecord(this.value) ? this : this.with(this.mismatch('an object'))
  }

  /** The values of an object. Each has its `key`. */
  fields(): SpecNode[] {
    return Object.keys(this.object().value ?? {}).map((key) => this.at(key))
  }

  /** The items of a list, which may have been moved to another file and left a `$ref`. */
  items(): SpecNode[] {
    const list = this.chain().at(-1)!
    if (!list.exists) return []
    if (!Array.isArray(list.value)) return this.mismatch('a list') ?? []
    return list.value.map((_, index) => list.at(String(index)))
  }

  /** The value as text. Numbers and booleans count, since YAML reads a name such as `2024` as one. */
  text(): string | undefined {
    return this.optionalText() ?? (this.exists ? this.mismatch('text') : undefined)
  }

  /** Like `text`, but with no warning for a value of another type, as suits a description. */
  optionalText(): string | undefined {
    const { value } = this
    if (typeof value === 'number' || typeof value === 'boolean') return String(value)
    return typeof value === 'string' ? value : undefined
  }

  flag(): boolean | undefined {
    if (!this.exists) return undefined
    if (typeof this.value === 'boolean') return this.value
    this.mismatch('true or false')
    const text = this.optionalText() ?? ''
    return /^(true|yes|on|1)$/i.test(text) || (/^(false|no|off|0)$/i.test(text) ? false : undefined)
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
        this.at('$ref').warn(`the reference "${this.at('$ref').text()}" leads in a circle`)
        return [this, this.with(undefined)]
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

  /** Keeps `JSON.stringify` out of the file, when a node is inside a value. */
  toJSON(): unknown {
    return this.value
  }

  /** Reports a mistake at this node that does not stop the rest of the spec from being generated. */
  warn(cause: string, kind = kindOf(cause)): undefined {
    const place = () => this.file.placeOf(this.pointer)
    this.file.spec.warnings.add(kind, this.id, { place, message: cause + this.within() })
  }

  fail(cause: string): never {
    throw new CliError(`${this.file.placeOf(this.pointer)}: ${cause}${this.within()}`)
  }

  private within(): string {
    const keys = this.pointer.map((key) => (/^[\w$-]+$/.test(key) ? key : JSON.stringify(key)))
    return keys.length ? ` (at ${keys.join('.')})` : ''
  }

  private mismatch(expected: string): undefined {
    const kind = Array.isArray(this.value) ? 'a list' : 'an object'
    const found = this.optionalText() === undefined ? kind : JSON.stringify(this.value).slice(0, 60)
    return this.warn(`expected ${expected}, but found ${found}`, expected)
  }
}
