import { throwUsageError } from '../../../checks/assert-option.ts'
import { isPlainObject, typeName } from '../../../data/plain-data.ts'
import type { EncodedBody } from '../../../request/body/encode-body.ts'
import { entriesOf, toForm, type FormEntries } from '../../../request/body/form-entries.ts'
import { toMultipart } from './multipart.ts'

export type StoredBody =
  | { type: 'json' | 'text' | 'params'; content: string }
  | { type: 'form'; content: FormEntries }
  | { type: 'blob'; content: Blob }
  | { type: 'bytes'; content: Uint8Array<ArrayBuffer> }

export function toStoredBody({ kind, content }: EncodedBody): StoredBody {
  if (kind === 'stream')
    throwUsageError('`body` must be a Blob or bytes in a durable write; a stream cannot be stored')
  if (typeof content === 'string') return { type: kind === 'json' ? 'json' : 'text', content }
  switch (typeName(content)) {
    case 'URLSearchParams':
      return { type: 'params', content: (content as URLSearchParams).toString() }
    case 'FormData':
      return { type: 'form', content: entriesOf(content as FormData) }
    case 'Blob':
    case 'File':
      return { type: 'blob', content: content as Blob }
    default:
      return { type: 'bytes', content: new Uint8Array(content as ArrayBuffer) }
  }
}

/**
 * Encodes a body. One write `id` always gives the same bytes, unless a form has a React Native
 * file.
 */
export function fromStoredBody({ type, content }: StoredBody, id: string): EncodedBody {
  switch (type) {
    case 'json':
    case 'text':
      return { kind: type, content }
    case 'params':
      return { kind: 'text', content: new URLSearchParams(content) }
    case 'form': {
      // Only React Native's network module can read such a file, so it must encode the form.
      if (content.some(([, value]) => isDeviceFile(value)))
        return { kind: 'file', content: toForm(content) }
      const isText = content.every(([, value]) => typeof value === 'string')
      return {
        kind: isText ? 'text' : 'file',
        content: toMultipart(content as [string, string | Blob][], id),
      }
    }
    default:
      return { kind: 'file', content }
  }
}

export function isStoredBody(body: StoredBody): boolean {
  const { type, content } = body
  if (type === 'form') return isFormEntries(content)
  if (type === 'blob') return isBlob(content)
  if (type === 'bytes') return typeName(content) === 'Uint8Array'
  return ['json', 'text', 'params'].includes(type) && typeof content === 'string'
}

function isFormEntries(entries: unknown): boolean {
  const isEntry = ([name, value]: unknown[]) =>
    typeof name === 'string' && (typeof value === 'string' || isBlob(value) || isDeviceFile(value))
  return Array.isArray(entries) && entries.every((entry) => Array.isArray(entry) && isEntry(entry))
}

function isDeviceFile(value: unknown): boolean {
  return isPlainObject(value) && typeof value.uri === 'string'
}

function isBlob(value: unknown): boolean {
  return /^(Blob|File)$/.test(typeName(value))
}
