import { toComment } from '../code/text.ts'
import type { SpecNode } from '../spec/spec-node.ts'

/** The doc comment for a schema, or for a parameter or a body and then its schema. */
export function describe(...nodes: SpecNode[]): string {
  const field = (key: string) => (nodes.find((node) => node.has(key)) ?? nodes[0]!).at(key)
  const tags: [string, string?][] = []
  if (field('format').optionalText()) tags.push(['format', field('format').optionalText()!])
  if (field('default').exists) tags.push(['default', JSON.stringify(field('default').value)])
  if (field('deprecated').value === true) tags.push(['deprecated'])
  return toComment([field('description').optionalText() ?? field('title').optionalText()], tags)
}
