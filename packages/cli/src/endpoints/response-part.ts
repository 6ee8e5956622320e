import { quote } from '../code/text.ts'
import { printType } from '../schemas/print-type.ts'
import { BLOB, NULL, STRING, union, UNKNOWN } from '../schemas/schema.ts'
import type { Types } from '../schemas/types.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { dataOf, itemOf } from './events.ts'
import type { Media } from './media.ts'
import type { Part } from './part.ts'
import type { WholeResponse, Stream } from './responses.ts'

export interface ResponsePart extends Part {
  /** The type of the data, or of each event. */
  data: string
  /** The type as the spec writes it. If that is long, the data's type is exported by name. */
  written: string
}

export function wholeResponsePart(
  { chosen, isNegotiated, mayBeEmpty, isUndescribed }: WholeResponse,
  types: Types,
): ResponsePart {
  const responseTypes = chosen.map((media) => responseTypeOf(media, types))
  const schemas = chosen.map(({ schema }, index) => {
    if (responseTypes[index] === 'auto') return types.received(schema)
    return responseTypes[index] === 'text' ? STRING : BLOB
  })
  if (mayBeEmpty || isUndescribed) schemas.push(NULL)

  // Responses of different kinds can be told apart only by their content type.
  const [responseType = 'auto', other] = new Set(responseTypes)
  const accepted = [...new Set(chosen.map(({ type }) => type))].join(', ')
  const isOwnJson = chosen.some(({ type }) => /^[^*;]*\+json/i.test(type))
  const isFixed = !other && responseType !== 'auto'
  const written = printType(schemas.length ? union(schemas) : UNKNOWN)
  return {
    data: isUndescribed && !isFixed ? 'unknown' : written,
    written,
    options: isFixed ? [`responseType: ${quote(responseType)}`] : [],
    headers:
      isOwnJson || (isNegotiated && needsAccept(chosen)) ? [`accept: ${quote(accepted)}`] : [],
  }
}

/**
 * Whether to send `Accept`. Any binary type will do for a `Blob`, so that choice is left to the
 * server.
 */
function needsAccept(chosen: Media[]): boolean {
  return chosen.some(({ format }) => format === 'json' || format === 'text')
}

function responseTypeOf({ format, schema }: Media, types: Types): 'auto' | 'text' | 'blob' {
  if (types.kindsOf(schema).includes('file')) return 'blob'
  // This is how springdoc describes a `byte[]`, which Spring sends as it is and not as Base64.
  if (format === 'any' && schema.nearest('format').value === 'byte') return 'blob'
  if (format === 'json' || format === 'any') return 'auto'
  return format === 'text' || format === 'form' ? 'text' : 'blob'
}

export function streamPart(stream: Stream, types: Types): ResponsePart {
  const item = itemOf(stream)
  const isOpaque = (kinds: string[]) => kinds.includes('unknown') || kinds.includes('file')
  const written = isOpaque(types.kindsOf(item)) ? 'any' : printType(types.received(item))
  const events = dataOf(stream)
  const kinds = [...new Set(events.flatMap((event) => types.kindsOf(event)))]
  const isRaw = (event: SpecNode) =>
    stream.format === 'sse' &&
    event.key !== 'contentSchema' &&
    types.kindsOf(event).join() === 'string'
  const isText = events.every(isRaw)
  // `auto` leaves as text what is not an object or an array.
  const needsJson = kinds.some((kind) => /^(number|boolean|null)$/.test(kind))
  const parse = isText
    ? 'text'
    : !events.some(isRaw) && (needsJson || kinds.join() === 'string')
      ? 'json'
      : undefined
  const isUsual = /^(text\/event-stream|application\/x-ndjson)/i.test(stream.type)
  return {
    // Undescribed events are `any`, as in a hand-written stream, so a collector can type them.
    data: isOpaque(kinds) ? 'any' : printType(union(events.map((event) => types.received(event)))),
    written,
    options: [`format: ${quote(stream.format)}`, ...(parse ? [`parse: ${quote(parse)}`] : [])],
    headers: isUsual ? [] : [`accept: ${quote(stream.type)}`],
  }
}

/** The type of `error.body`, from the failures that describe theirs. */
export function errorType(failures: Media[], types: Types): string {
  const schemas = failures.flatMap(({ format, schema }) => {
    if (format === 'text') return STRING
    return schema.exists && !types.kindsOf(schema).includes('file') ? types.received(schema) : []
  })
  return printType(schemas.length ? union(schemas) : UNKNOWN)
}
