import { quote, toKey, toList, toObject } from '../code/text.ts'
import type { Operation } from './operations.ts'
import { toFieldStyle, type Parameter } from './parameters.ts'
import { toArgument, toGroup, type Context, type Part } from './part.ts'

export function queryPart(operation: Operation, context: Context): Part {
  const parameters = operation.parameters.filter(({ place }) => place === 'query')
  if (!parameters.length) return {}
  const list = parameters.map((parameter) => toArgument(parameter, context.types))
  const styles = parameters.flatMap((parameter) => {
    const style = unusualStyle(parameter, context)
    return style ? `${toKey(parameter.name)}: ${quote(style)}` : []
  })
  const reserved = parameters.filter(({ allowReserved }) => allowReserved).map(({ name }) => name)

  const options = ['query']
  if (styles.length || reserved.length) {
    const rest = [toObject(styles), ...(reserved.length ? [toList(reserved)] : [])]
    const call = context.imports.call('toSearch', 'values', '"deep"', ...rest)
    options.push(`serializeQuery: (values) => ${call}`)
  }
  return { argument: toGroup('query', list), options }
}

/** A parameter's style, unless Tidewell's own rule for `query` gives the same result. */
function unusualStyle(parameter: Parameter, { types }: Context): string | undefined {
  if (parameter.isJson) return 'json'
  const style = toFieldStyle(parameter)
  const kinds = parameter.schema.exists ? types.kindsOf(parameter.schema) : []
  const mayBeObject = kinds.includes('object') || kinds.includes('unknown')
  if (style === 'deep') return undefined
  return mayBeObject || (style !== 'spread' && kinds.includes('array')) ? style : undefined
}
