import { basename, extname } from 'node:path'
import type { SpecNode } from '../spec/spec-node.ts'

/** Keys that say how a schema is nested, not what it is. */
const STRUCTURE =
  /^(\d+|\$defs|(all|any|one)Of|components|content|definitions|paths|properties|schemas?|\w+\/.+)$/

/** A name for a schema that a `$ref` points to, and that is not among the components. */
export function suggestName({ pointer, file }: SpecNode): string {
  const keys = pointer.filter((key) => !STRUCTURE.test(key))
  return keys.length ? keys.join(' ') : basename(file.path, extname(file.path))
}
