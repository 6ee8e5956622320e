// The stored format. A change to it needs a new version, and a way to read the old one.

import { messageOf, RequestError } from '../../../errors/request-error.ts'
import { isText, isTextList } from '../../interception/is-text.ts'
import { isUrl } from '../../interception/is-url.ts'
import { toBytes, type BodyText } from './body-text.ts'
import type { ResourceUrl } from '../url-matching.ts'
import type { Variant } from '../matching/vary.ts'

export const VERSION = 1

/** A response as it is stored, in plain JSON. Times are in milliseconds since 1970. */
export interface StoredResponse extends ResourceUrl, Variant, BodyText {
  readonly status: number
  readonly statusText: string
  readonly headers: [string, string][]
  /** Where redirects led, if there were any. */
  readonly redirectedTo: string | null
  readonly tags: readonly string[]
  readonly requestedAt: number
  readonly receivedAt: number
  /** The `ttl` that it was fetched with. */
  readonly ttl: number | null
  /** When a storage that expires its values may drop it. */
  readonly keepUntil: number
}

/** What is stored under one key: the variants of one resource for one user, the newest first. */
interface CacheRecord {
  readonly version: typeof VERSION
  readonly responses: readonly StoredResponse[]
}

/** A stored response with its headers and body decoded, ready to be served. */
export interface CachedResponse {
  readonly stored: StoredResponse
  readonly headers: Headers
  readonly bytes: Uint8Array<ArrayBuffer>
  /** How far the wall clock has been set back since the response arrived. */
  readonly hiddenAge?: () => number
}

type Validator = (value: any) => boolean

const isUrlText: Validator = (value) => isText(value) && isUrl(value)

const VALIDATORS: Record<keyof StoredResponse, Validator> = {
  url: isUrlText,
  path: isText,
  vary: (value) => value === null || isTextList(value),
  selector: isText,
  body: isText,
  encoding: (value) => value === 'utf-8' || value === 'base64',
  size: Number.isInteger,
  status: (value) => Number.isInteger(value) && value >= 200 && value <= 599,
  statusText: isText,
  headers: (value) => Array.isArray(value) && value.every(isTextList),
  redirectedTo: (value) => value === null || isUrlText(value),
  tags: isTextList,
  requestedAt: Number.isFinite,
  receivedAt: Number.isFinite,
  ttl: (value) => value === null || Number.isFinite(value),
  keepUntil: Number.isFinite,
}

/** The responses in a record. Throws a `parse` error for anything else. */
export function responsesIn(record: unknown): readonly StoredResponse[] {
  const { version, responses }: Partial<CacheRecord> = Object(record)
  if (version !== VERSION) throw corruptRecordError(`its version is not ${VERSION}`)
  if (!Array.isArray(responses)) throw corruptRecordError('it has no `responses`')
  for (const [name, isValid] of Object.entries(VALIDATORS)) {
    if (!responses.every((each) => isValid(each?.[name])))
      throw corruptRecordError(`\`${name}\` is invalid`)
  }
  return responses
}

/** Throws a `parse` error if the headers or the body are damaged. */
export function decodeStored(stored: StoredResponse): CachedResponse {
  try {
    const bytes = toBytes(stored)
    if (bytes.length !== stored.size) throw new Error('its body is not of its `size`')
    return { stored, headers: new Headers(stored.headers), bytes }
  } catch (cause) {
    throw corruptRecordError(messageOf(cause))
  }
}

/** A copy of a response that also has `tags`. */
export function withTags<Tagged extends Pick<StoredResponse, 'tags'>>(
  response: Tagged,
  tags: readonly string[],
): Tagged {
  return { ...response, tags: [...new Set([...response.tags, ...tags])] }
}

function corruptRecordError(reason: string): RequestError {
  return new RequestError('parse', `a record cannot be read: ${reason}`)
}
