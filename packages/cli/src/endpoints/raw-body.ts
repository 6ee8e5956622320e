import { quote } from '../code/text.ts'
import { mayBe } from '../schemas/composition.ts'
import type { Types } from '../schemas/types.ts'
import type { Body, Encoded } from './bodies.ts'
import { addLimit } from './limits.ts'
import { essenceOf, type Media } from './media.ts'
import type { Endpoint } from './name-operations.ts'

const BYTES = 'Blob | ArrayBuffer | ArrayBufferView | ReadableStream<Uint8Array>'

/** A body of text or bytes, which is sent as it is given. */
export function encodeRaw(
  media: Media,
  { offered }: Body,
  endpoint: Endpoint,
  types: Types,
): Encoded {
  const isFile = types.kindsOf(media.schema).includes('file')
  const declared = media.type.includes('*') ? undefined : quote(media.type)
  if (
    mayBe(media.schema, 'object') ||
    mayBe(media.schema, 'array') ||
    media.node.has('itemSchema')
  ) {
    addLimit(
      endpoint.operation,
      `A body of "${media.type}" is sent as it is given, not built from its schema.`,
    )
  }
  if (media.format === 'text' && !isFile)
    return { type: 'string', code: 'body', contentType: declared }

  const isBytes = media.format === 'bytes' && (isFile || !media.schema.exists)
  const type = isBytes ? BYTES : `string | ${BYTES}`
  const choices = offered
    .filter(({ format }) => format === 'bytes')
    .map((each) => essenceOf(each.type))
  const isOpen = media.format === 'bytes' && choices.length > 1
  // Where there is a choice of types, or a boundary to name, the blob's own type is sent.
  if (isOpen && choices.includes('application/octet-stream')) {
    const contentType = '(body instanceof Blob && body.type) || "application/octet-stream"'
    return { type, code: 'body', contentType }
  }
  return {
    type,
    code: 'body',
    contentType: isOpen || /^multipart\//i.test(media.type) ? undefined : declared,
  }
}
