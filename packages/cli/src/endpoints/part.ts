import type { Imports } from '../code/imports.ts'
import type { TypeNames } from '../code/names.ts'
import { indent, toTypeKey } from '../code/text.ts'
import { describe } from '../schemas/describe.ts'
import { printType } from '../schemas/print-type.ts'
import type { Types } from '../schemas/types.ts'
import type { Parameter } from './parameters.ts'

/** What the endpoints of one file share. */
export interface Context {
  names: TypeNames
  types: Types
  imports: Imports
}

/** A property of a function's argument, at any level. */
export interface Argument {
  name: string
  type: string
  isRequired: boolean
  comment?: string
}

/** What the path, the query, the headers, the body or the response adds to a function. */
export interface Part {
  argument?: Argument
  /** Code for fields of the options. */
  options?: string[]
  /** Code for fields of the options' `headers`. */
  headers?: string[]
}

export function printArguments(list: Argument[]): string {
  const lines = list.map(({ name, type, isRequired, comment = '' }) => {
    // Spelled out for `exactOptionalPropertyTypes`: a value that may be missing is common here.
    const rest = isRequired ? `: ${type}` : `?: ${type}${type === 'unknown' ? '' : ' | undefined'}`
    return `${comment}${toTypeKey(name)}${rest};`
  })
  return `{\n${indent(lines.join('\n'))}\n}`
}

export function toArgument({ name, node, schema, isRequired }: Parameter, types: Types): Argument {
  const type = schema.exists ? printType(types.sent(schema)) : 'string | number'
  return { name, type, isRequired, comment: describe(...node.chain(), schema) }
}

/** The `params`, `query` or `headers` of an argument. */
export function toGroup(name: string, list: Argument[]): Argument {
  return { name, type: printArguments(list), isRequired: list.some(({ isRequired }) => isRequired) }
}
