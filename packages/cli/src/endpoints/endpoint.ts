import { toPascalCase } from '../code/names.ts'
import { indent, quote, toComment, toList, toObject } from '../code/text.ts'
import { bodyPart } from './body-part.ts'
import { headersPart } from './headers-part.ts'
import type { Endpoint } from './name-operations.ts'
import type { Operation } from './operations.ts'
import { printArguments, type Context, type Part } from './part.ts'
import { pathPart } from './path-part.ts'
import { queryPart } from './query-part.ts'
import { answerPart, streamPart } from './response-part.ts'

/** One exported function, after the types that only it uses. */
export function printEndpoint(endpoint: Endpoint, context: Context): string {
  const { name, operation, isStream } = endpoint
  const request = [pathPart, queryPart, headersPart, bodyPart].map((part) =>
    part(operation, context),
  )
  const response = isStream
    ? streamPart(operation.stream!, context.types)
    : answerPart(operation.answer!, context.types)

  const declarations: string[] = []
  function declare(suffix: string, type: string): string {
    const typeName = context.names.claim(toPascalCase(name) + suffix)
    declarations.push(`export type ${typeName} = ${type};`)
    return typeName
  }

  const list = request.flatMap(({ argument }) => argument ?? [])
  const pattern = `{ ${list.map((argument) => argument.name).join(', ')} }`
  const fallback = list.some(({ isRequired }) => isRequired) ? '' : ' = {}'
  const parameter = list.length
    ? `${pattern}: ${declare('Args', printArguments(list))}${fallback}`
    : ''
  const isShort = /^[^\n]{1,40}$/.test(response.data)
  const data = isShort ? response.data : declare(isStream ? 'Event' : 'Data', response.data)
  const [returned, value] = printResult(endpoint, data, [...request, response], context)

  const head = `export function ${name}(${parameter}): ${returned} {`
  const signature =
    head.length > 100 && parameter
      ? head.replace(`(${parameter})`, () => `(\n  ${parameter},\n)`)
      : head
  const code = `${describeOperation(operation)}${signature}\n${indent(`return ${value};`)}\n}`
  return [...declarations, code].join('\n\n')
}

/** The return type is written out, so that an app can emit declarations for the file. */
function printResult(
  { operation, isStream }: Endpoint,
  data: string,
  parts: Part[],
  { imports }: Context,
): [type: string, value: string] {
  const fields = parts.flatMap(({ options = [] }) => options)
  if (operation.method !== 'GET') fields.unshift(`method: ${quote(operation.method)}`)
  const headers = parts.flatMap((part) => part.headers ?? [])
  const [only = ''] = headers.length === 1 ? headers : []
  if (only.startsWith('...')) fields.push(`headers: ${only.slice('...'.length)}`)
  else if (headers.length) fields.push(`headers: ${toObject(headers)}`)

  if (isStream) {
    imports.add('type RequestOptions')
    // Not `StreamOptions`, which fixes the type of `data` and so would refuse a collector.
    const own = fields.filter((field) => /^(format|parse):/.test(field))
    return [`RequestOptions<${data}> & { ${own.join('; ')} }`, toObject(fields)]
  }
  if (!operation.isRead) {
    imports.add('requestOptions', 'type RequestOptions')
    return [`RequestOptions<${data}>`, `requestOptions(${toObject(fields)})`]
  }
  imports.add('queryOptions', 'type UrlQueryOptions')
  const tags = operation.node.at('tags').items()
  if (tags.length) fields.push(`tags: ${toList(tags.flatMap((tag) => tag.text() ?? []))}`)
  return [`UrlQueryOptions<${data}>`, `queryOptions<${data}>(${toObject(fields)})`]
}

function describeOperation({ node, method, path, limits }: Operation): string {
  return toComment(
    [
      node.at('summary').prose(),
      node.at('description').prose(),
      `\`${method} ${path}\``,
      ...limits,
    ],
    node.at('deprecated').flag() ? [['deprecated']] : [],
  )
}
