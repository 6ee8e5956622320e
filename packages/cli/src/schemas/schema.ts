/**
 * The small part of JSON Schema that is handed to openapi-typescript: one construct to an object,
 * which leaves no doubt about how keywords combine.
 */
export type Schema =
  | { $ref: `#/${string}` }
  | { enum: unknown[] }
  | { allOf: Schema[] }
  | { oneOf: Schema[] }
  | { type: 'string' | 'number' | 'boolean' | 'null' }
  | { type: 'array'; items: Schema }
  | { type: 'array'; prefixItems: Schema[] }
  | ObjectSchema
  | typeof UNKNOWN

export interface ObjectSchema {
  type: 'object'
  properties: Record<string, { allOf: [Schema]; property: Omit<Property, 'schema'> }>
  required: string[]
  additionalProperties?: Schema
}

export interface Property {
  name: string
  schema: Schema
  isRequired: boolean
  /** A doc comment, or nothing. */
  comment: string
}

export const UNKNOWN = { isUnknown: true } as const
export const NEVER: Schema = { enum: [] }
export const NULL: Schema = { type: 'null' }
export const STRING: Schema = { type: 'string' }
export const BLOB = named('Blob')

/** A type that is in scope in the generated file. */
export function named(name: string): Schema {
  return { $ref: `#/${name}` }
}

function distinct(schemas: Schema[]): Schema[] {
  if (schemas.length < 2) return schemas
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()]
}

export function union(schemas: Schema[]): Schema {
  if (schemas.includes(UNKNOWN)) return UNKNOWN
  const members = distinct(schemas.flatMap((schema) => ('oneOf' in schema ? schema.oneOf : schema)))
  return members.length > 1 ? { oneOf: members } : (members[0] ?? NEVER)
}

export function intersection(schemas: Schema[]): Schema {
  const parts = schemas
    .flatMap((schema) => ('allOf' in schema ? schema.allOf : schema))
    .filter((schema) => schema !== UNKNOWN)
  return parts.length > 1 ? { allOf: parts } : (parts[0] ?? UNKNOWN)
}

/** `others` is the type of the properties that are not named. */
export function object(properties: Property[], others?: Schema): ObjectSchema {
  // openapi-typescript reads keys as parts of a URI and adds comments of its own, so it gets
  // stand-in keys and wrapped schemas. `printType` puts the names back.
  const keyed = properties.map((property, index) => [`p${index}`, property] as const)
  return {
    type: 'object',
    properties: Object.fromEntries(
      keyed.map(([key, { schema, ...property }]) => [key, { allOf: [schema], property }]),
    ),
    required: keyed.filter(([, { isRequired }]) => isRequired).map(([key]) => key),
    ...(others && { additionalProperties: others }),
  }
}
