import { BLOB, type Schema } from './schema.ts'

export type Kind =
  | 'string'
  | 'number'
  | 'boolean'
  | 'null'
  | 'array'
  | 'object'
  | 'file'
  | 'unknown'

/** Gives the schema that a name stands for. */
export type Lookup = (name: string) => Schema | undefined

export function kindsIn(schema: Schema, lookUp: Lookup): Kind[] {
  if (schema === BLOB) return ['file']
  if ('$ref' in schema) return kindsIn(lookUp(schema.$ref)!, lookUp)
  if ('enum' in schema) {
    return schema.enum.map((value) => (Array.isArray(value) ? 'array' : (typeof value as Kind)))
  }
  if ('oneOf' in schema) return schema.oneOf.flatMap((member) => kindsIn(member, lookUp))
  if (!('allOf' in schema)) return ['type' in schema ? schema.type : 'unknown']
  const parts = schema.allOf.map((part) => kindsIn(part, lookUp))
  return parts.find((kinds) => !kinds.includes('unknown')) ?? ['unknown']
}

/** A schema, and all that it refers to or is a union or an intersection of, with `items` if asked. */
export function membersOf(start: Schema, lookUp: Lookup, { items = false } = {}): Schema[] {
  const reached = new Set([start])
  for (const schema of reached) {
    const target = '$ref' in schema ? lookUp(schema.$ref) : undefined
    const members = 'allOf' in schema ? schema.allOf : 'oneOf' in schema ? schema.oneOf : []
    for (const next of target ? [target] : members) reached.add(next)
    if (items && 'items' in schema) reached.add(schema.items)
  }
  return [...reached]
}
