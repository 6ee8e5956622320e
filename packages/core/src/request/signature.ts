import { canonical } from './canonical.ts'
import { digest } from './digest.ts'
import { toHeaderRecord } from './headers.ts'
import type { HttpOptions, RequestOptions } from './options.ts'
import { typeName } from './plain-data.ts'
import { methodOf } from './prepare-request.ts'
import { buildUrl, relativeUrl } from './url.ts'
import { demand } from './usage.ts'

/** A name for data that replaces the signature derived from its request. */
export type Key = readonly unknown[]

/** What the cache and its filters know a request by. */
export interface Identity {
  readonly signature: string
  /** Relative to the client's `baseUrl`, with its query in order. */
  readonly url: string | undefined
  readonly key: Key | undefined
}

export type Identifiable = Partial<RequestOptions> & { key?: Key | undefined }

/**
 * Signatures are stored in dehydrated state, so their text is a format: a change to it needs a new
 * version there. `built` saves building the URL again.
 */
export function identify(defaults: HttpOptions, own: Identifiable, built?: URL): Identity {
  const { key } = own
  const url =
    key && own.url === undefined
      ? undefined
      : relativeUrl(defaults.baseUrl, built ?? buildUrl(defaults, own as RequestOptions))
  if (key !== undefined) {
    demand(Array.isArray(key), 'key', 'an array')
    return { signature: canonical(key, 'key'), url, key }
  }

  const { responseType = defaults.responseType ?? 'auto', body, schema } = own
  let signature = `${methodOf(defaults, own)} ${url}`
  // No part can hold a raw line break, so no part can pass for another.
  if (responseType !== 'auto') signature += `\nas ${responseType}`
  if (schema) signature += '\nschema'
  if (body !== undefined && body !== null) signature += `\nbody ${signBody(body)}`
  const headers = own.headers && canonical(toHeaderRecord(own.headers), 'headers')
  if (headers && headers !== '{}') signature += `\nheaders ${digest(headers)}`
  return { signature, url, key }
}

/** Names in events a request that has no entry, such as a write. */
export function bareIdentity(method: string, url: string): Identity {
  return { signature: `${method} ${url}`, url, key: undefined }
}

function signBody(body: unknown): string {
  const type = typeName(body)
  if (type !== 'URLSearchParams' && type !== 'FormData') return canonical(body, 'body')
  const fields = [...(body as FormData)].sort(([a], [b]) => Number(a > b) - Number(a < b))
  return type + canonical(fields, 'body')
}
