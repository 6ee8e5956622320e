import { assertOption } from '../checks/assert-option.ts'
import { canonical } from '../data/canonical.ts'

/** A name for data that replaces the signature derived from its request. */
export type Key = readonly unknown[]

/** What the cache and its filters know a request by. */
export interface Identity {
  readonly signature: string
  /** Relative to the client's `baseUrl`, with its query in order. */
  readonly url: string | undefined
  readonly key: Key | undefined
}

export function identifyByKey(key: Key, url?: string): Identity {
  assertOption(Array.isArray(key), 'key', 'an array')
  return { signature: canonical(key, 'key'), url, key }
}

/** Names in events a request that has no entry, such as a write. */
export function bareIdentity(method: string, url: string): Identity {
  return { signature: `${method} ${url}`, url, key: undefined }
}
