import { quote, toKey, toList, toObject } from '../code/text.ts'
import { COMPOSITIONS, partsOf, propertiesOf } from '../schemas/composition.ts'
import { describe } from '../schemas/describe.ts'
import { printType } from '../schemas/print-type.ts'
import type { Types } from '../schemas/types.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import { formatOf, mediaOf, prefer, type Media } from './media.ts'
import type { Operation } from './operations.ts'
import { readStyling, toFieldStyle } from './parameters.ts'
import type { Context, Part } from './part.ts'

const BYTES = 'Blob | ArrayBuffer | ArrayBufferView | ReadableStream<Uint8Array>'

interface Encoded {
  type: string
  /** Code that turns `body` into what is sent. Without it, Tidewell takes `body` as it is. */
  code?: string
  contentType?: string | undefined
}

export function bodyPart({ body }: Operation, context: Context): Part {
  const offered = body ? mediaOf(body) : []
  if (!body || !offered.length) return {}
  const isRequired = !!body.resolve().at('required').flag()
  const { type, code, contentType } = encode(offered, context)
  // Some servers refuse a content type that comes with no body.
  const ifGiven = (value: string) =>
    isRequired ? value : `body === undefined ? undefined : ${value}`
  return {
    argument: { name: 'body', type, isRequired, comment: describe(...body.chain()) },
    options: [code ? `body: ${ifGiven(code)}` : 'body'],
    headers: contentType ? [`"content-type": ${ifGiven(quote(contentType))}`] : [],
  }
}

function encode(offered: Media[], context: Context): Encoded {
  const { types } = context
  const multipart = prefer(offered, ['multipart'])
  // Frameworks list one schema under every type that they parse, but only one can carry a file.
  const usable = offered.filter(
    (media) => !multipart || media === multipart || !hasFiles(media.schema, types),
  )
  const media = prefer(usable, ['json', 'form', 'multipart', 'any', 'text']) ?? offered[0]!
  const kinds = types.kindsOf(media.schema)
  const isFile = kinds.includes('file')
  const declared = media.type.includes('*') ? undefined : media.type

  if (media.format === 'form' || media.format === 'multipart') return encodeForm(media, context)
  if (!isFile && (media.format === 'json' || (media.format === 'any' && media.schema.exists))) {
    const type = printType(types.sent(media.schema))
    const contentType = declared ?? 'application/json'
    // Tidewell would send a string unquoted, and take `null` for no body.
    if (kinds.some((kind) => kind === 'string' || kind === 'null' || kind === 'unknown')) {
      return { type, code: 'JSON.stringify(body)', contentType }
    }
    return { type, contentType: contentType === 'application/json' ? undefined : contentType }
  }
  if (media.format === 'text' && !isFile) return { type: 'string', contentType: declared }

  // Where there is a choice of types, or a boundary to name, the blob's own type has to say.
  const isOpen = offered.filter(({ format }) => format === 'bytes').length > 1
  const isBytes = media.format === 'bytes' && (isFile || !media.schema.exists)
  return {
    type: isBytes ? BYTES : `string | ${BYTES}`,
    contentType: isOpen || /^multipart\//i.test(media.type) ? undefined : declared,
  }
}

function hasFiles(schema: SpecNode, types: Types): boolean {
  return [...propertiesOf(schema, COMPOSITIONS).values()]
    .flatMap((property) => partsOf(property, COMPOSITIONS))
    .flatMap((part) => [part, ...(Array.isArray(part.at('items').value) ? [] : [part.at('items')])])
    .some((part) => types.kindsOf(part).includes('file'))
}

function encodeForm({ type: mediaType, format, node, schema }: Media, context: Context): Encoded {
  const { types, imports } = context
  const kinds = types.kindsOf(schema)
  const isObject = kinds.includes('object')
  const declared = isObject ? printType(types.sent(schema)) : 'Record<string, unknown>'
  const isOnlyObject = !isObject || kinds.length === 1
  const type = isOnlyObject ? declared : `(${declared}) & object`

  const styles: string[] = []
  const reserved: string[] = []
  const partTypes: string[] = []
  for (const encoding of node.at('encoding').fields()) {
    const key = toKey(encoding.key)
    const partType = encoding.at('contentType').text() ?? 'text/plain'
    if (['style', 'explode', 'allowReserved'].some((keyword) => encoding.has(keyword))) {
      const styling = readStyling(encoding, 'query')
      styles.push(`${key}: ${quote(toFieldStyle(styling))}`)
      if (styling.allowReserved) reserved.push(encoding.key)
    } else if (!/[*,]|^text\/plain/i.test(partType)) {
      if (formatOf(partType) === 'json') styles.push(`${key}: "json"`)
      partTypes.push(`${key}: ${quote(partType)}`)
    }
  }

  const isMultipart = format === 'multipart'
  const last = isMultipart
    ? partTypes.length && toObject(partTypes)
    : reserved.length && toList(reserved)
  const rest = last ? [toObject(styles), last] : styles.length ? [toObject(styles)] : []
  if (isMultipart) return { type, code: imports.call('toFormData', 'body', ...rest) }
  return {
    type,
    code: imports.call('toSearch', 'body', '"repeat"', ...rest),
    contentType: mediaType,
  }
}
