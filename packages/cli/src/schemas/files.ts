import { entriesOf } from '../spec/references.ts'
import { isRecord, type SpecNode } from '../spec/spec-node.ts'
import { COMPOSITIONS, partsOf } from './composition.ts'
import { typesOf } from './keywords.ts'

const TEXT_TYPE = /^text\/|[/+.-](nd)?(json(l|-seq)?|xml|jwt)\s*(;|$)/i

/** OpenAPI 3.0 marks bytes by a format, and 3.1 by a media type that is not encoded as text. */
export function isFile(node: SpecNode): boolean {
  const types = typesOf(node)
  if (types.includes('file')) return true
  if (types.length && !types.includes('string')) return false
  const encoding = node.at('contentEncoding').optionalText()
  if (node.at('format').value === 'binary' || /^binary$/i.test(encoding ?? '')) return true
  const mediaType = node.at('contentMediaType').text()
  return !!mediaType && !TEXT_TYPE.test(mediaType) && !encoding
}

/** Whether a schema is a file, or refers to one. */
export function resolvesToFile(node: SpecNode): boolean {
  return partsOf(node).some(isFile)
}

/** A schema, its members, and the items of those that are lists: all that one field may hold. */
export function leavesOf(field: SpecNode): SpecNode[] {
  return partsOf(field, COMPOSITIONS).flatMap((part) => {
    const items = part.at('items')
    return [part, ...(isRecord(items.value) ? partsOf(items, COMPOSITIONS) : [])]
  })
}

/** The files at any depth in some schemas. It passes over what is `seen`, and adds to that. */
export function filesWithin(schemas: SpecNode[], seen = new Set<unknown>()): SpecNode[] {
  const files: SpecNode[] = []
  const queue = [...schemas]
  for (const node of queue) {
    if (!isRecord(node.value) || seen.has(node.value)) continue
    seen.add(node.value)
    if (resolvesToFile(node)) files.push(node)
    else {
      const members = COMPOSITIONS.flatMap((keyword) => node.at(keyword).items())
      queue.push(node.target() ?? node, ...members, node.at('items'), ...fieldsOf(node))
    }
  }
  return files
}

/** The schemas of an object's own values. */
export function fieldsOf(node: SpecNode): SpecNode[] {
  return [...entriesOf(node.at('properties')), node.at('additionalProperties')]
}
