import { RequestError } from '../errors/request-error.ts'
import { fromValueText, toValueText } from '../data/value-text.ts'
import { partsOf, toBlob, type BlobParts } from './blob-bytes.ts'
import { copyValue } from './copy-value.ts'
import type { MaybePromise } from './storage.ts'

/** Names the format and its version. It also keeps a back end from parsing the text as JSON. */
const MARK = 'tw1:'

/**
 * Checks and copies a value now, and returns a function that gives its text. That is synchronous
 * unless there are blobs to read.
 */
export function encoderOf(value: unknown): () => MaybePromise<string> {
  const blobs = new Set<Blob>()
  const copy = copyValue(value, blobs)
  if (!blobs.size) return () => toText(copy)
  return async () => {
    const parts = new Map<unknown, BlobParts>()
    for (const blob of blobs) parts.set(blob, await partsOf(blob))
    return toText(copy, parts)
  }
}

function toText(value: unknown, blobs?: Map<unknown, BlobParts>): string {
  return MARK + toValueText(value, { Blob: (item) => blobs?.get(item) })
}

export function decode(text: unknown): unknown {
  try {
    if (typeof text !== 'string' || !text.startsWith(MARK)) throw new Error('unknown format')
    return fromValueText(text.slice(MARK.length), { Blob: toBlob })
  } catch (cause) {
    const reason = 'a stored value is corrupt, or was written by a later release'
    throw new RequestError('parse', reason, { cause })
  }
}
