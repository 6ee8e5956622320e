import { detail } from '../../checks/assert-option.ts'
import { HTML_TYPE, JSON_TYPE } from '../../data/content-types.ts'
import { createError, isRequestError, type RequestError } from '../../errors/request-error.ts'
import { isJson, looksLikeJson, parseJsonText } from '../../options/parse-json.ts'
import type { RequestOptions } from '../../options/request-options.ts'
import { notAResponseError } from '../sending/fetch-errors.ts'
import { detailsOf } from './read-body.ts'

const TEXT_TYPE = /^$|^text\/|^[^;]*([/+]xml|json|javascript|yaml|urlencoded)[\w.-]*\s*(;|$)/i

/** Charsets, by the first two bytes of their byte-order mark. */
const BOM_CHARSETS: Record<number, string> = {
  0xfffe: 'utf-16le',
  0xfeff: 'utf-16be',
  0xefbb: 'utf-8',
}

export function contentTypeOf(response: Pick<Response, 'headers'>): string {
  if (!response.headers?.get) throw notAResponseError()
  return response.headers.get('content-type') ?? ''
}

/** A decoder for a body that begins with `head`. A byte-order mark overrides the declared charset. */
export function createDecoder(head: Uint8Array, type: string, fatal: boolean): TextDecoder {
  const charset = BOM_CHARSETS[(head[0]! << 8) | head[1]!] ?? /charset="?([\w-]+)/i.exec(type)?.[1]
  try {
    return new TextDecoder(charset, { fatal })
  } catch {
    // As in browsers, an unknown charset is read as UTF-8.
    return new TextDecoder(undefined, { fatal })
  }
}

export function htmlError(label: string, response: Response, body?: string): RequestError {
  const reason = `got an HTML page${detail(', so a login page or an app shell answered; check the URL and the session')}`
  return createError(label, 'parse', reason, detailsOf(response, body))
}

/** Turns a response's bytes into data, by `responseType` or else by its content type. */
export function decode(
  label: string,
  response: Response,
  bytes: Uint8Array<ArrayBuffer>,
  { responseType, parseJson }: Pick<RequestOptions, 'responseType' | 'parseJson'>,
): unknown {
  if (!bytes.length) return null
  const type = contentTypeOf(response)
  const text = (fatal = false) => {
    const decoder = createDecoder(bytes, type, fatal)
    // Unless it streams, Node 20 reads this charset as Latin-1 and loses the euro sign and quotes.
    return decoder.decode(bytes, { stream: decoder.encoding === 'windows-1252' })
  }
  if (responseType === 'bytes') return new Uint8Array(bytes)
  if (responseType === 'text') return text()

  const mustBeJson = responseType === 'json' || JSON_TYPE.test(type)
  if (responseType === 'blob' || !(mustBeJson || TEXT_TYPE.test(type))) {
    try {
      return new Blob([bytes], { type })
    } catch (cause) {
      const reason = `${detail('this runtime ')}cannot make a Blob of bytes; set \`responseType: 'bytes'\``
      throw createError(label, 'usage', reason, { cause })
    }
  }

  const source = text()
  const isHtml = HTML_TYPE.test(type)
  if (!mustBeJson && isHtml) throw htmlError(label, response, source)
  if (!mustBeJson && !looksLikeJson(source)) return source

  const details = detailsOf(response, source)
  let isText = false
  try {
    // U+FFFD may stand for bytes in an undeclared charset. A strict decoding tells, by throwing.
    if (source.includes('\uFFFD') && (mustBeJson || isJson(source))) text(true)
    isText = true
    return parseJsonText(label, source, parseJson, details)
  } catch (cause) {
    if (isRequestError(cause)) throw cause
    if (isText && !mustBeJson) return source
    if (isHtml) throw htmlError(label, response, source)
    const format = isText ? 'JSON' : `text${detail('; its content type needs the right charset')}`
    // The parser's message quotes the body, so it stays in `cause`.
    throw createError(label, 'parse', `the response is not valid ${format}`, { ...details, cause })
  }
}
