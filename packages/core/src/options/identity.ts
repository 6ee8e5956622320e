import { assertOption } from '../checks/assert-option.ts'
import { canonical } from '../data/canonical.ts'

/** A name for data that replaces the signature derived from its request. */
export type Key = readonly unknown[]

/** The fields by which the cache and its filters identify a request. */
export interface Identity {
  readonly signature: string
  /** The URL relative to the client's `baseUrl`, with its query parameters sorted. */
  readonly url: string | undefined
  readonly key: Key | undefined
}

export function identifyByKey(key: Key, url?: string): Identity {
  assertOption(Array.isArray(key), 'key', 'an array')
  return { signature: canonical(key, 'key'), url, key }
}

/** An identity for the events of a request that has no entry, such as a write. */
export function bareIdentity(method: string, url: string): Identity {
  return { signature: `${method} ${url}`, url, key: undefined }
}
