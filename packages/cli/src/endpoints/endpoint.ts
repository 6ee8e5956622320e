import { toPascalCase } from '../code/names.ts'
import { indent, quote, toComment, toList, toObject } from '../code/text.ts'
import { bodyPart, nameBodyTypes } from './body-part.ts'
import { headersPart } from './headers-part.ts'
import type { Endpoint } from './name-operations.ts'
import type { Operation } from './operations.ts'
import { printArguments, type Context, type Part } from './part.ts'
import { pathPart } from './path-part.ts'
import { queryPart } from './query-part.ts'
import { wholeResponsePart, errorType, streamPart, type ResponsePart } from './response-part.ts'

const SHORT_TYPE = /^[^\n]{1,40}$/

/**
 * The code of each function, after the types that only it uses. The types for the usual request
 * and response of every operation are named first, so that those for errors and for other bodies
 * never take their names.
 */
export function printEndpoints(endpoints: Endpoint[], context: Context): string[] {
  const usual = endpoints.filter(({ isAlternative }) => !isAlternative)
  const drafts = new Map(usual.map((endpoint) => [endpoint, draft(endpoint, context)]))
  return endpoints.map((endpoint, index) => {
    const code = printEndpoint(endpoint, drafts.get(endpoint) ?? draft(endpoint, context), context)
    const isFirst = endpoints[index - 1]?.operation !== endpoint.operation
    return isFirst ? `${printErrorType(endpoint, context)}\n\n${code}` : code
  })
}

interface Draft {
  /** All of the request but its body. */
  parts: Part[]
  response: ResponsePart
  argsName: string | undefined
  dataName: string | undefined
}

function draft(endpoint: Endpoint, context: Context): Draft {
  const { operation, isStream, body } = endpoint
  const parts = [
    pathPart(operation, context),
    queryPart(endpoint, context),
    headersPart(operation, context),
  ]
  if (body) nameBodyTypes(body, context.types)
  const response = isStream
    ? streamPart(operation.stream!, context.types)
    : wholeResponsePart(operation.answer!, context.types)
  const hasArguments = body || parts.some(({ argument }) => argument)
  return {
    parts,
    response,
    argsName: hasArguments ? context.names.claim(`${toPascalCase(endpoint.name)}Args`) : undefined,
    dataName: SHORT_TYPE.test(response.written) ? undefined : claimDataName(endpoint, context),
  }
}

function claimDataName({ name, isStream }: Endpoint, { names }: Context): string {
  return names.claim(toPascalCase(name) + (isStream ? 'Event' : 'Data'))
}

function printErrorType({ name, operation }: Endpoint, { names, types }: Context): string {
  const type = errorType(operation.failures, types)
  const wanted = `${toPascalCase(name)}Error`
  return `export type ${names.claim(names.isFree(wanted) ? wanted : `${wanted}Body`)} = ${type};`
}

function printEndpoint(endpoint: Endpoint, drafted: Draft, context: Context): string {
  const { name, operation } = endpoint
  const { parts, response, argsName } = drafted
  const request = [...parts, bodyPart(endpoint, context)]
  const dataName =
    drafted.dataName ??
    (SHORT_TYPE.test(response.data) ? undefined : claimDataName(endpoint, context))

  const list = request.flatMap(({ argument }) => argument ?? [])
  const declarations = [
    ...(argsName ? [`export type ${argsName} = ${printArguments(list)};`] : []),
    ...(dataName ? [`export type ${dataName} = ${response.data};`] : []),
  ]
  const pattern = `{ ${list.map((argument) => argument.name).join(', ')} }`
  const fallback = list.some(({ isRequired }) => isRequired) ? '' : ' = {}'
  const parameter = argsName ? `${pattern}: ${argsName}${fallback}` : ''
  const data = dataName ?? response.data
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
      node.at('summary').optionalText(),
      node.at('description').optionalText(),
      `\`${method} ${path}\``,
      ...limits,
    ],
    node.at('deprecated').flag() ? [['deprecated']] : [],
  )
}
