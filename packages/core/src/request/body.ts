import { demandDepth, typeName } from './plain-data.ts'
import { assertSendable } from './platform-body.ts'
import { messageOf } from './request-error.ts'
import { demand, refuse } from './usage.ts'

export interface EncodedBody {
  /** A `file` or `stream` may take long to upload, and a `stream` can be sent only once. */
  kind: 'json' | 'text' | 'file' | 'stream'
  content: BodyInit
}

export function encodeBody(body: unknown): EncodedBody | undefined {
  if (body === undefined || body === null) return undefined
  const kind = kindOf(body)
  if (kind !== 'json') assertSendable(body, kind === 'stream')
  return { kind, content: kind === 'json' ? toJsonText(body) : snapshot(body as BodyInit) }
}

function kindOf(body: NonNullable<unknown>): EncodedBody['kind'] {
  const type = typeName(body)
  if (type === 'String' || type === 'URLSearchParams') return 'text'
  if (type === 'FormData') {
    return [...(body as FormData).values()].every((part) => typeof part === 'string')
      ? 'text'
      : 'file'
  }
  if (/^(Blob|File|ArrayBuffer)$/.test(type) || ArrayBuffer.isView(body)) return 'file'
  if (type === 'ReadableStream' || Symbol.asyncIterator in Object(body)) return 'stream'
  // A `Map`, a promise and the like would go out as `{}`.
  demand(
    /^(Object|Array|Number|Boolean|Date)$/.test(type),
    'body',
    `JSON or a BodyInit, not ${type}`,
  )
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
  // Its own class, since a DOM emulation's forms and the runtime's do not mix.
  const copy = new (body.constructor as typeof FormData)()
  for (const [name, value] of body as FormData) copy.append(name, value)
  return copy
}

function toJsonText(body: unknown): string {
  checkJson(body, 1)
  try {
    return JSON.stringify(body)
  } catch (error) {
    return refuse(`\`body\` cannot be sent as JSON: ${messageOf(error)}`)
  }
}

function checkJson(value: unknown, depth: number): void {
  if (typeof value !== 'object' || !value || 'toJSON' in value) return
  demandDepth(depth, 'body')
  const items = Object.values(value)
  if (!items.length && !/^(Object|Array)$/.test(typeName(value))) {
    refuse(`\`body\` holds a ${typeName(value)}, which JSON would send as {}`)
  }
  for (const item of items) checkJson(item, depth + 1)
}
