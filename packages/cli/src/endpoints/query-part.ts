import { quote, toKey, toList, toObject } from '../code/text.ts'
import { printType } from '../schemas/print-type.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { formStyles } from './forms.ts'
import type { Endpoint } from './name-operations.ts'
import { toFieldStyle, type Parameter } from './parameters.ts'
import { toArgument, toGroup, type Context, type Part } from './part.ts'
import { streamSettings, withStreamSettings } from './stream-switch.ts'

export function queryPart({ operation, isStream }: Endpoint, context: Context): Part {
  const whole = operation.parameters.find(({ place }) => place === 'querystring')
  const parameters = operation.parameters.filter(({ place }) => place === 'query')
  if (whole && !parameters.length) return wholeQueryPart(whole, context)
  whole?.node.warn('a "querystring" is left out beside parameters in the query')
  if (!parameters.length) return {}
  const list = parameters.map((parameter) => toArgument(parameter, context.types))
  const styles = parameters.flatMap((parameter) => {
    const style = unusualStyle(parameter, context)
    return style ? `${toKey(parameter.name)}: ${quote(style)}` : []
  })
  const reserved = parameters.filter(({ allowReserved }) => allowReserved).map(({ name }) => name)

  const fields = parameters.map(({ name, schema }): [string, SpecNode] => [name, schema])
  const settings = streamSettings(fields, operation, isStream)
  const options = [settings.length ? `query: ${withStreamSettings('query', settings)}` : 'query']
  if (styles.length || reserved.length) {
    const rest = [toObject(styles), ...(reserved.length ? [toList(reserved)] : [])]
    const call = context.imports.call('toSearch', 'values', '"deep"', ...rest)
    options.push(`serializeQuery: (values) => ${call}`)
  }
  return { argument: toGroup('query', list), options }
}

/** OpenAPI 3.2 lets one parameter stand for the whole query string. */
function wholeQueryPart(parameter: Parameter, { types, imports }: Context): Part {
  const { media, schema, isJson, isRequired } = parameter
  const argument = { ...toArgument(parameter, types), name: 'query' }
  if (media?.format === 'form') {
    const isObject = types.kindsOf(schema).join() === 'object'
    const type = isObject ? printType(types.sent(schema)) : 'Record<string, unknown>'
    const call = imports.call('toSearch', 'values', '"repeat"', ...formStyles(media))
    return {
      argument: { ...argument, type },
      options: ['query', `serializeQuery: (values) => ${call}`],
    }
  }
  const text = `encodeURIComponent(${isJson ? 'JSON.stringify(query)' : 'query'})`
  const others = imports.call('toSearch', 'others', '"deep"')
  return {
    argument: isJson ? argument : { ...argument, type: 'string' },
    // The text goes under a name that no parameter has, and the client's own `query` follows it.
    options: [
      `query: { "": ${isRequired ? text : `query === undefined ? undefined : ${text}`} }`,
      `serializeQuery: ({ "": text, ...others }) => [text, ${others}].filter((part) => part).join("&")`,
    ],
  }
}

/** A parameter's style, unless Tidewell's own rule for `query` gives the same result. */
function unusualStyle(parameter: Parameter, { types }: Context): string | undefined {
  if (parameter.isJson) return 'json'
  const style = toFieldStyle(parameter)
  const kinds = parameter.schema.exists ? types.kindsOf(parameter.schema) : []
  const mayBeObject = kinds.includes('object') || kinds.includes('unknown')
  return mayBeObject || (style !== 'spread' && kinds.includes('array')) ? style : undefined
}
