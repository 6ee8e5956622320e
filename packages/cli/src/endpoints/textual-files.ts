import { COMPOSITIONS, partsOf } from '../schemas/composition.ts'
import { fieldsOf, filesWithin, resolvesToFile, leavesOf } from '../schemas/files.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { fieldsWithNestedFiles } from './forms.ts'
import { mediaOf, type Media } from './media.ts'
import type { Operation } from './operations.ts'

/**
 * The values of the binary schemas that no `Blob` can stand for, because they travel as text: in
 * a JSON response, in a parameter, or deeper in a body than a form's parts are.
 */
export function findTextualFiles(operations: Operation[]): Set<unknown> {
  const starts = operations.flatMap(({ answer, stream, failures, parameters, body }) => [
    ...[...(answer?.chosen ?? []), ...failures, ...(stream ? [stream] : [])]
      .filter(isStructured)
      .flatMap(({ node, schema }) => [schema, node.at('itemSchema')])
      .flatMap(insideOf),
    ...parameters.map(({ schema }) => schema),
    ...(body ? mediaOf(body) : []).filter(isStructured).flatMap(belowParts),
  ])
  const files = filesWithin(starts)
  for (const file of files)
    file.warn('a file cannot travel inside JSON or a URL, so it is a string there')
  return new Set(files.map(({ value }) => value))
}

function isStructured({ format }: Media): boolean {
  return format !== 'bytes' && format !== 'text'
}

/** The fields and items of a response. The response itself is left out, since it may be a file. */
function insideOf(schema: SpecNode): SpecNode[] {
  return partsOf(schema, COMPOSITIONS).flatMap((part) => [...fieldsOf(part), part.at('items')])
}

function belowParts(media: Media): SpecNode[] {
  const parts = partsOf(media.schema, COMPOSITIONS)
  const nested = new Set(fieldsWithNestedFiles(media).map(({ key }) => key))
  const leaves = parts
    .flatMap(fieldsOf)
    .filter(({ key }) => !nested.has(key))
    .flatMap(leavesOf)
  return [
    ...parts.map((part) => part.at('items')),
    ...leaves.filter((leaf) => !resolvesToFile(leaf)).flatMap(fieldsOf),
  ]
}
