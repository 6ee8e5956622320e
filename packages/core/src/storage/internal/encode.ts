// A stored value as text. This adds maps, sets, patterns, bytes and blobs to `flat-json.ts`.

import { typeName } from '../../data/plain-data.ts'
import type { MaybePromise } from '../storage.ts'
import { readBlobs, toBlob, type BlobParts } from './blob-bytes.ts'
import { copyValue } from './copy-value.ts'
import { fromFlatJson, toFlatJson, type DecodeOther } from './flat-json.ts'

/** How many bytes are passed to one call of `String.fromCharCode`, which takes only so many. */
const CHUNK = 0x2000

/**
 * Checks and copies a value now, and returns a function that gives its text. That is synchronous
 * unless there are blobs to read.
 */
export function encoderOf(value: unknown): () => MaybePromise<string> {
  const blobs = new Set<Blob>()
  const copy = copyValue(value, blobs)
  return blobs.size ? async () => toText(copy, await readBlobs(blobs)) : () => toText(copy)
}

/** `copy` is from `copyValue`, so each view in it has a whole buffer to itself. */
function toText(copy: unknown, blobs?: Map<unknown, BlobParts>): string {
  return toFlatJson(copy, (value, type, indexOf) => {
    if (type === 'Set') return [type, ...[...value].map(indexOf)]
    if (type === 'Map') return [type, ...[...value].flat().map(indexOf)]
    if (type === 'RegExp') return [type, value.source, value.flags]
    if (type === 'ArrayBuffer') return [type, toBase64(new Uint8Array(value))]
    if (blobs?.has(value)) return ['Blob', indexOf(blobs.get(value))]
    return [type, indexOf(value.buffer)]
  })
}

export function decode(text: unknown): unknown {
  return fromFlatJson(text as string, decodeOther)
}

const decodeOther: DecodeOther = ([type, ...parts], valueAt, remember) => {
  if (type === 'Set') {
    const set = remember(new Set())
    for (const index of parts) set.add(valueAt(index))
    return set
  }
  if (type === 'Map') {
    const map = remember(new Map())
    for (let at = 0; at < parts.length; at += 2) map.set(valueAt(parts[at]), valueAt(parts[at + 1]))
    return map
  }
  if (type === 'RegExp') return new RegExp(parts[0], parts[1])
  if (type === 'ArrayBuffer') return fromBase64(parts[0]).buffer
  const content = valueAt(parts[0])
  if (type === 'Blob') return toBlob(content)
  // Damaged text must not choose any other constructor, or pass it a length to allocate.
  if (!/^(\w+\d\w*Array|DataView)$/.test(type) || typeName(content) !== 'ArrayBuffer')
    throw new TypeError(type)
  return new (Reflect.get(globalThis, type))(content)
}

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let at = 0; at < bytes.length; at += CHUNK)
    binary += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK))
  return btoa(binary)
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at)
  return bytes
}
