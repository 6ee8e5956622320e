import { assertOption, detail, throwUsageError } from '../../checks/assert-option.ts'
import { assertDepth, tagOf, typeName } from '../../data/plain-data.ts'
import { messageOf, RequestError } from '../../errors/request-error.ts'
import type { HttpOptions } from '../../options/request-options.ts'
import { entriesOf, toForm } from './form-entries.ts'
import { assertSendable } from './platform-body.ts'

export interface EncodedBody {
  /** A `file` or `stream` may take long to upload, and a `stream` can be sent only once. */
  kind: 'json' | 'text' | 'file' | 'stream'
  content: BodyInit
}

type Stringify = HttpOptions['stringifyJson']

/**
 * Types that no `stringifyJson` can turn into text: they hold no data, or none that can be read at
 * once.
 */
const NEVER_JSON = /^(Blob|File|FileList|FormData|ReadableStream|Promise|Symbol|\w*Function)$/

/**
 * Turns the `body` option into what `fetch` takes. Forms and bytes are copied, because the request
 * is sent later, and maybe again, when the caller may have changed them.
 */
export function encodeBody(body: any, stringifyJson: Stringify): EncodedBody | undefined {
  if (body === undefined || body === null) return undefined
  const type = typeName(body)
  let kind: EncodedBody['kind'] = 'file'
  let content: BodyInit = body
  if (type === 'String') return { kind: 'text', content }
  if (type === 'URLSearchParams' || type === 'FormData') {
    const entries = entriesOf(body)
    if (entries.every(([, value]) => typeof value === 'string')) kind = 'text'
    // The copy has the form's own class, since a DOM emulation's forms and the runtime's do not
    // mix. But `fetch` recognises a form that has no tag only if it is of the global class.
    content = toForm(entries, tagOf(body) === type ? body.constructor : globalThis[type])
  } else if (type === 'ArrayBuffer') {
    content = body.slice(0)
  } else if (ArrayBuffer.isView(body)) {
    content = new Uint8Array(body.buffer, body.byteOffset, body.byteLength).slice()
  } else if (type === 'ReadableStream' || body[Symbol.asyncIterator]) {
    kind = 'stream'
  } else if (type !== 'Blob' && type !== 'File') {
    return { kind: 'json', content: toJsonText(body, stringifyJson) }
  }
  assertSendable(content, kind === 'stream')
  return { kind, content }
}

function toJsonText(body: unknown, stringifyJson: Stringify): string {
  const type = typeName(body)
  assertOption(
    /^(Object|Array|Number|Boolean|Date)$/.test(type) || (stringifyJson && !NEVER_JSON.test(type)),
    'body',
    `JSON or a BodyInit, not ${type}${adviceFor(type)}`,
  )
  assertNothingLost(body, stringifyJson, 1)
  let text: unknown
  try {
    text = (stringifyJson ?? JSON.stringify)(body)
  } catch (cause) {
    // What `stringifyJson` throws may quote the body, so it stays in `cause`.
    const reason = `\`body\` cannot be sent as JSON${
      stringifyJson
        ? `: \`stringifyJson\` threw${detail('; see `cause`')}`
        : detail(`: ${messageOf(cause)}; set \`stringifyJson\``)
    }`
    throw new RequestError('usage', reason, { cause })
  }
  assertOption(
    !stringifyJson || typeof text === 'string',
    'stringifyJson',
    'a function that returns a string',
  )
  return text as string
}

/**
 * Refuses a value, such as a `Map`, that JSON would send as `{}`, unless `stringifyJson` may know
 * it.
 */
function assertNothingLost(value: unknown, stringifyJson: Stringify, depth: number): void {
  if (typeof value !== 'object' || !value || 'toJSON' in value) return
  assertDepth(depth, 'body')
  const items = Object.values(value)
  for (const item of items) assertNothingLost(item, stringifyJson, depth + 1)
  if (items.length) return
  const type = typeName(value)
  if (/^(Object|Array)$/.test(type) || (stringifyJson && !NEVER_JSON.test(type))) return
  throwUsageError(
    `\`body\` holds a ${type}${detail(`, which JSON would send as {}${adviceFor(type)}`)}`,
  )
}

function adviceFor(type: string): string {
  return NEVER_JSON.test(type) ? '' : '; set `stringifyJson`'
}
