// Turns blobs into bytes and back, for text storages and for an IndexedDB that refuses blobs.

import { detail, throwUsageError } from '../../checks/assert-option.ts'
import { copyValue } from './copy-value.ts'

export type BlobParts = [bytes: ArrayBuffer, type: string, name?: string, lastModified?: number]

/** Names the format and its version. */
const MARK = 'tidewell:blobs:1'

/** A structured clone keeps identity, so each of the listed parts is found again inside `value`. */
interface Packed {
  [MARK]: BlobParts[]
  value: unknown
}

/** Reads the bytes of each blob. */
export async function readBlobs(blobs: Set<Blob>): Promise<Map<unknown, BlobParts>> {
  const parts = new Map<unknown, BlobParts>()
  for (const blob of blobs) {
    if (!blob.arrayBuffer)
      throwUsageError(
        `this runtime's Blob cannot be stored${detail('; use bytes, or `{ uri }` in a form')}`,
      )
    const bytes = await blob.arrayBuffer()
    const { type, name, lastModified } = blob as File
    parts.set(blob, name === undefined ? [bytes, type] : [bytes, type, name, lastModified])
  }
  return parts
}

export function toBlob([bytes, type, name, lastModified]: BlobParts): Blob {
  return name === undefined
    ? new Blob([bytes], { type })
    : new File([bytes], name, { type, lastModified })
}

export async function packBlobs(value: unknown, blobs: Set<Blob>): Promise<Packed> {
  const parts = await readBlobs(blobs)
  return { [MARK]: [...parts.values()], value: copyValue(value, undefined, parts) }
}

/** Undoes `packBlobs`. Any other value is returned as it is. */
export function unpackBlobs(stored: unknown): unknown {
  const { [MARK]: parts, value } = Object(stored) as Partial<Packed>
  if (!Array.isArray(parts)) return stored
  return copyValue(value, undefined, new Map(parts.map((each) => [each, toBlob(each)])))
}
