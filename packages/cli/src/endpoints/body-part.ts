import { quote, toList } from '../code/text.ts'
import { COMPOSITIONS, partsOf, propertiesOf } from '../schemas/composition.ts'
import { describe } from '../schemas/describe.ts'
import { printType } from '../schemas/print-type.ts'
import type { Types } from '../schemas/types.ts'
import { isJsonPatch, type Body, type Encoded } from './bodies.ts'
import { fieldsWithNestedFiles, formStyles, formType } from './forms.ts'
import { addLimit } from './limits.ts'
import type { Media } from './media.ts'
import type { Endpoint } from './name-operations.ts'
import type { Context, Part } from './part.ts'
import { encodeRaw } from './raw-body.ts'
import { fieldsOfBody, streamSettings, withStreamSettings } from './stream-switch.ts'

const JSON_PATCH = '{ op: string; path: string; from?: string; value?: unknown }[]'
const IS_BLOB = '[value].flat().some((item) => item instanceof Blob)'
const HOLDS_BLOB =
  '[value].some(function holdsBlob(item: unknown): boolean { return item instanceof Blob || (item instanceof Object && Object.values(item).some(holdsBlob)); })'

/** Names the types of an operation's usual body, before its other bodies can take those names. */
export function nameBodyTypes({ media, offered }: Body, types: Types): void {
  if (offered.some(({ format }) => format === 'multipart')) {
    const others = offered.filter(({ format }) => format !== 'multipart')
    for (const { schema } of others) takesBlob(schema, types)
  }
  const kinds = types.kindsOf(media.schema)
  if (isForm(media) ? kinds.includes('object') : isJson(media, types)) types.sent(media.schema)
}

export function bodyPart(endpoint: Endpoint, context: Context): Part {
  const { body } = endpoint
  if (!body) return {}
  const isRequired = !!body.node.resolve().at('required').flag()
  const { type, code, contentType, isAlwaysSent } = encodeEither(body, endpoint, context)
  // Some servers refuse a content type that comes with no body.
  const ifGiven = (value: string) =>
    isRequired || isAlwaysSent ? value : `body === undefined ? undefined : ${value}`
  return {
    argument: { name: 'body', type, isRequired, comment: describe(...body.node.chain()) },
    options: [code === 'body' ? 'body' : `body: ${ifGiven(code)}`],
    headers: contentType ? [`"content-type": ${ifGiven(contentType)}`] : [],
  }
}

/**
 * Encodes a body. If files need multipart and other bodies do not, the generated code chooses at
 * run time.
 */
function encodeEither(body: Body, endpoint: Endpoint, context: Context): Encoded {
  const { media } = body
  const usual = encode(media, body, endpoint, context)
  const hasStrayFile =
    (media.format === 'form' || isJson(media, context.types)) &&
    takesBlob(media.schema, context.types)
  if (!body.multipart && !hasStrayFile) return usual
  if (!body.multipart) {
    addLimit(
      endpoint.operation,
      `"${media.type}" cannot hold a file, so a body with one is sent as multipart.`,
    )
  }

  const form = body.multipart ?? { ...media, format: 'multipart' }
  const multipart = encode(form, body, endpoint, context, 'body as object')
  const known = propertiesOf(media.schema, COMPOSITIONS)
  const ownFields = [...propertiesOf(form.schema, COMPOSITIONS)]
    .filter(([name, field]) => !known.has(name) && !context.types.holdsBlob(field))
    .map(([name]) => name)
  const tests = [fieldsWithNestedFiles(form).length ? HOLDS_BLOB : IS_BLOB]
  if (ownFields.length) tests.push(`(value !== undefined && ${toList(ownFields)}.includes(name))`)
  const entry = ownFields.length ? '[name, value]' : '[, value]'
  const isMultipart = `Object.entries(body ?? {}).some((${entry}) => ${tests.join(' || ')})`
  return {
    type: usual.type === multipart.type ? usual.type : `${usual.type} | ${multipart.type}`,
    code: `${isMultipart}\n  ? ${multipart.code}\n  : ${usual.code}`,
    // Tidewell drops this for a `FormData`, which needs its boundary named.
    contentType: usual.contentType,
    isAlwaysSent: !!usual.isAlwaysSent,
  }
}

function encode(
  media: Media,
  body: Body,
  endpoint: Endpoint,
  context: Context,
  given = 'body',
): Encoded {
  const { types, imports } = context
  if (!isForm(media) && !isJson(media, types)) return encodeRaw(media, body, endpoint, types)
  const kinds = types.kindsOf(media.schema)
  const isObject = kinds.every((kind) => kind === 'object' || kind === 'null')
  const fields = isObject ? fieldsOfBody(media.schema) : []
  const settings = streamSettings(fields, endpoint.operation, endpoint.isStream)
  const isAlwaysSent = settings.length > 0
  const value = isAlwaysSent ? withStreamSettings('body', settings) : given

  if (isForm(media)) {
    const type = formType(media, types)
    const styles = formStyles(media)
    for (const { key } of fieldsWithNestedFiles(media)) {
      addLimit(
        endpoint.operation,
        `If "${key}" holds a file, it is sent as parts named "${key}[field]".`,
      )
    }
    if (media.format === 'multipart') {
      return { type, code: imports.call('toFormData', value, ...styles), isAlwaysSent }
    }
    const code = imports.call('toSearch', value, '"repeat"', ...styles)
    return { type, code, contentType: quote(media.type), isAlwaysSent }
  }

  const isLoosePatch = isJsonPatch(media) && kinds.join() === 'object' && !fields.length
  const declared = printType(types.sent(media.schema))
  const type = isLoosePatch ? `${declared} | ${JSON_PATCH}` : declared
  const label = media.type.includes('*') ? 'application/json' : media.type
  // Tidewell would send a string unquoted, and take `null` for no body.
  if (!isAlwaysSent && kinds.some((kind) => /^(string|null|unknown)$/.test(kind))) {
    const code =
      kinds.join() === 'string'
        ? 'JSON.stringify(body)'
        : 'typeof body === "string" || body === null ? JSON.stringify(body) : body'
    return { type, code, contentType: quote(label) }
  }
  const contentType = label === 'application/json' ? undefined : quote(label)
  return { type, code: value, contentType, isAlwaysSent }
}

function isForm({ format }: Media): boolean {
  return format === 'form' || format === 'multipart'
}

function isJson({ format, schema }: Media, types: Types): boolean {
  if (types.kindsOf(schema).includes('file')) return false
  return format === 'json' || (format === 'any' && schema.exists)
}

/** Whether the type of one of an object's fields is a `Blob`, or a list of them. */
function takesBlob(schema: Media['schema'], types: Types): boolean {
  const fields = [
    ...propertiesOf(schema, COMPOSITIONS).values(),
    ...partsOf(schema, COMPOSITIONS).map((part) => part.at('additionalProperties')),
  ]
  return fields.some((field) => types.holdsBlob(field))
}
