import { readFileSync, realpathSync } from 'node:fs'
import { CliError, withFile } from '../cli-error.ts'
import { Warnings } from '../warnings.ts'
import { decode } from './decode.ts'
import { parseJson, parseYaml } from './parse.ts'
import { followReference } from './references.ts'
import { SpecNode, type Spec, type SpecFile } from './spec-node.ts'

/** The files of one spec, each read once. */
export class SpecFiles {
  readonly spec: Spec = { version: '3.1', warnings: new Warnings() }
  readonly #roots = new Map<string, SpecNode>()

  paths(): string[] {
    return Array.from(this.#roots.values(), ({ file }) => file.path)
  }

  open(path: string): SpecNode {
    const identity = withFile(path, 'read', () => realpathSync(path))
    const root = this.#roots.get(identity) ?? this.#read(path)
    this.#roots.set(identity, root)
    return root
  }

  #read(path: string): SpecNode {
    const bytes = withFile(path, 'read', () => readFileSync(path))
    const text = decode(path, bytes)
    if (!text.trim()) throw new CliError(`${path}: the file is empty`)

    function placeAt(offset: number): string {
      const lines = text.slice(0, offset).split('\n')
      return `${path}:${lines.length}:${lines.at(-1)!.length + 1}`
    }
    const isJson = /^\s*[{[/]/.test(text) && !/\.ya?ml$/i.test(path)
    const parsed = (isJson ? parseJson : parseYaml)(text, {
      fail: (offset, cause) => {
        throw new CliError(`${placeAt(offset)}: ${cause}`)
      },
      repeated: (offset, key) =>
        this.spec.warnings.add('repeated key', `${path} ${offset}`, {
          place: () => placeAt(offset),
          message: `"${key}" is given twice, and only the last counts`,
        }),
    })

    const targets = new Map<unknown, SpecNode>()
    const file: SpecFile = {
      spec: this.spec,
      path,
      placeOf: (pointer) => placeAt(parsed.offsetOf(pointer)),
      follow: (reference) => {
        const known = targets.get(reference.value)
        if (known) return known
        // A pointer may lead through the very reference that is being followed.
        targets.set(reference.value, reference.with(undefined))
        const target = followReference(reference, root, (to) => this.open(to))
        // A broken reference is reported at each place where it is written.
        if (target) targets.set(reference.value, target)
        else targets.delete(reference.value)
        return target ?? reference.with(undefined)
      },
    }
    const root = new SpecNode(parsed.value, file, [])
    return root
  }
}
