import { toKey, toObject } from '../code/text.ts'
import type { Operation } from './operations.ts'
import { toArgument, toGroup, type Context, type Part } from './part.ts'

export function headersPart(operation: Operation, { types, imports }: Context): Part {
  const parameters = operation.parameters.filter(({ place }) => place === 'header')
  if (!parameters.length) return {}
  const list = parameters.map((parameter) => toArgument(parameter, types))
  const styles = parameters
    .filter(({ isJson, explode }) => isJson || explode)
    .map(({ name, isJson }) => `${toKey(name)}: ${isJson ? '"json"' : '"pairs"'}`)
  const call = imports.call('toHeaders', 'headers', ...(styles.length ? [toObject(styles)] : []))
  return { argument: toGroup('headers', list), headers: [`...${call}`] }
}
