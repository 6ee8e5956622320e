import { entriesOf, toForm } from './form-entries.ts'
import type { HttpOptions } from '../options/request-options.ts'
import { assertDepth, tagOf, typeName } from '../data/plain-data.ts'
import { assertSendable } from './platform-body.ts'
import { messageOf, RequestError } from '../errors/request-error.ts'
import { assertOption, throwUsageError } from '../checks/assert-option.ts'

export interface EncodedBody {
  /** A `file` or `stream` may take long to upload, and a `stream` can be sent only once. */
  kind: 'json' | 'text' | 'file' | 'stream'
  content: BodyInit
}

type Stringify = HttpOptions['stringifyJson']

/** Types that no `stringifyJson` can turn into text: they hold no data, or none that can be read at once. */
const NEVER_JSON = /^(Blob|File|FileList|FormData|ReadableStream|Promise|Symbol|\w*Function)$/

export function encodeBody(body: unknown, stringifyJson: Stringify): EncodedBody | undefined {
  if (body === undefined || body === null) return undefined
  const kind = kindOf(body)
  if (kind === 'json') return { kind, content: toJsonText(body, stringifyJson) }
  const content = snapshot(body as BodyInit)
  assertSendable(content, kind === 'stream')
  return { kind, content }
}

function kindOf(body: NonNullable<unknown>): EncodedBody['kind'] {
  const type = typeName(body)
  if (type === 'String' || type === 'URLSearchParams') return 'text'
  if (type === 'FormData') {
    return entriesOf(body as FormData).every(([, part]) => typeof part === 'string')
      ? 'text'
      : 'file'
  }
  if (/^(Blob|File|ArrayBuffer)$/.test(type) || ArrayBuffer.isView(body)) return 'file'
  if (type === 'ReadableStream' || Symbol.asyncIterator in Object(body)) return 'stream'
  return 'json'
}

/** A request is sent later and maybe again, by when its caller may have reused the body. */
function snapshot(body: BodyInit): BodyInit {
  const type = typeName(body)
  if (type === 'ArrayBuffer') return (body as ArrayBuffer).slice(0)
  if (ArrayBuffer.isView(body)) {
    return new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice()
  }
  if (type !== 'FormData' && type !== 'URLSearchParams') return body
  // Its own class, since a DOM emulation's forms and the runtime's do not mix. But `fetch` knows a
  // form with no tag only if it is of the global class.
  const Form = tagOf(body) === type ? body.constructor : globalThis[type]
  return toForm(entriesOf(body as FormData), Form as typeof FormData)
}

function toJsonText(body: unknown, stringifyJson: Stringify): string {
  const type = typeName(body)
  if (!/^(Object|Array|Number|Boolean|Date)$/.test(type)) {
    checkType(type, stringifyJson, `must be JSON or a BodyInit, not ${type}`)
  }
  checkJson(body, stringifyJson, 1)
  let text: unknown
  try {
    text = (stringifyJson ?? JSON.stringify)(body)
  } catch (cause) {
    // What `stringifyJson` throws may quote the body, so it stays in `cause`.
    const reason = stringifyJson
      ? '`stringifyJson` threw; see `cause`'
      : `${messageOf(cause)}; set \`stringifyJson\``
    throw new RequestError('usage', `\`body\` cannot be sent as JSON: ${reason}`, { cause })
  }
  assertOption(
    !stringifyJson || typeof text === 'string',
    'stringifyJson',
    'a function that returns a string',
  )
  return text as string
}

function checkJson(value: unknown, stringifyJson: Stringify, depth: number): void {
  if (typeof value !== 'object' || !value || 'toJSON' in value) return
  assertDepth(depth, 'body')
  const items = Object.values(value)
  if (!items.length && !/^(Object|Array)$/.test(typeName(value))) {
    const type = typeName(value)
    checkType(type, stringifyJson, `holds a ${type}, which JSON would send as {}`)
  }
  for (const item of items) checkJson(item, stringifyJson, depth + 1)
}

/** Refuses a type that JSON lacks, such as `Map`, unless there is a `stringifyJson` that may know it. */
function checkType(type: string, stringifyJson: Stringify, fault: string): void {
  if (NEVER_JSON.test(type)) throwUsageError(`\`body\` ${fault}`)
  if (!stringifyJson) throwUsageError(`\`body\` ${fault}; set \`stringifyJson\``)
}
