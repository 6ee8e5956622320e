import { quote } from '../code/text.ts'
import { COMPOSITIONS, partsOf, propertiesOf } from '../schemas/composition.ts'
import { printType } from '../schemas/print-type.ts'
import { BLOB, NULL, STRING, union, UNKNOWN } from '../schemas/schema.ts'
import type { Types } from '../schemas/types.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import type { Media } from './media.ts'
import type { Part } from './part.ts'
import type { Answer, Stream } from './responses.ts'

export interface ResponsePart extends Part {
  /** The type of the data, or of each event. */
  data: string
}

export function answerPart(
  { chosen, isNegotiated, mayBeEmpty }: Answer,
  types: Types,
): ResponsePart {
  const readings = chosen.map((media) => readingOf(media, types))
  const schemas = chosen.map(({ schema }, index) => {
    if (readings[index] === 'auto') return types.received(schema)
    return readings[index] === 'text' ? STRING : BLOB
  })
  if (mayBeEmpty) schemas.push(NULL)

  // Responses of different kinds can be told apart only by their content type.
  const [reading = 'auto', other] = new Set(readings)
  const accepted = [...new Set(chosen.map(({ type }) => type))].join(', ')
  const isOwnJson = chosen.some(({ type }) => /^[^*;]*\+json/i.test(type))
  return {
    data: printType(schemas.length ? union(schemas) : UNKNOWN),
    options: other || reading === 'auto' ? [] : [`responseType: ${quote(reading)}`],
    headers:
      isOwnJson || (isNegotiated && needsAccept(chosen)) ? [`accept: ${quote(accepted)}`] : [],
  }
}

/** Any image will do for a `Blob`, so the choice among those is left to the server. */
function needsAccept(chosen: Media[]): boolean {
  return chosen.some(({ format }) => format === 'json' || format === 'text')
}

function readingOf({ format, schema }: Media, types: Types): 'auto' | 'text' | 'blob' {
  if (types.kindsOf(schema).includes('file')) return 'blob'
  if (format === 'json' || format === 'any') return 'auto'
  return format === 'text' || format === 'form' ? 'text' : 'blob'
}

export function streamPart(stream: Stream, types: Types): ResponsePart {
  const event = eventOf(stream)
  const kinds = types.kindsOf(event)
  const isUntyped = kinds.includes('unknown') || kinds.includes('file')
  const isText =
    stream.format === 'sse' && event.key !== 'contentSchema' && kinds.join() === 'string'
  // `auto` leaves as text what is not an object or an array.
  const needsJson = kinds.some((kind) => /^(number|boolean|null)$/.test(kind))
  const parse = isText ? 'text' : needsJson || kinds.join() === 'string' ? 'json' : undefined
  const isUsual = /^(text\/event-stream|application\/x-ndjson)/i.test(stream.type)
  return {
    // As for a hand-written stream, so that a collector can say what the events are.
    data: isUntyped ? 'any' : printType(types.received(event)),
    options: [`format: ${quote(stream.format)}`, ...(parse ? [`parse: ${quote(parse)}`] : [])],
    headers: isUsual ? [] : [`accept: ${quote(stream.type)}`],
  }
}

/** The schema of one event's data. */
function eventOf({ node, format, schema }: Stream): SpecNode {
  const item = node.at('itemSchema')
  if (item.exists && format === 'sse') {
    // This keyword describes a whole event, whose `data` is text that may hold JSON.
    const data = propertiesOf(item).get('data')
    const content = data && partsOf(data, COMPOSITIONS).find((part) => part.has('contentSchema'))
    return content?.at('contentSchema') ?? data ?? item.at('data')
  }
  if (item.exists) return item
  // An array stands for the whole stream.
  const items = schema.nearest('items')
  return items.exists && !Array.isArray(items.value) ? items : schema
}
