import { quote, toKey, toObject } from '../code/text.ts'
import type { Operation } from './operations.ts'
import { DELIMITERS } from './parameters.ts'
import { toArgument, toGroup, type Context, type Part } from './part.ts'

export function headersPart(operation: Operation, { types, imports }: Context): Part {
  const parameters = operation.parameters.filter(({ place }) => place === 'header')
  if (!parameters.length) return {}
  const list = parameters.map((parameter) => toArgument(parameter, types))
  const styles = parameters.flatMap(({ name, isJson, explode, delimiter }) => {
    const style = isJson ? 'json' : delimiter ? DELIMITERS[delimiter] : explode && 'pairs'
    return style ? `${toKey(name)}: ${quote(style)}` : []
  })
  const call = imports.call('toHeaders', 'headers', ...(styles.length ? [toObject(styles)] : []))
  return { argument: toGroup('headers', list), headers: [`...${call}`] }
}
