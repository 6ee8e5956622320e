import { canonical } from '../data/canonical.ts'
import { digest } from '../data/digest.ts'
import { typeName } from '../data/plain-data.ts'
import { identifyByKey, type Identity, type Key } from '../options/identity.ts'
import type { HttpOptions, RequestOptions } from '../options/request-options.ts'
import { encodeBody } from './body/encode-body.ts'
import { entriesOf } from './body/form-entries.ts'
import { toHeaderRecord } from './headers.ts'
import { methodOf } from './prepare-request.ts'
import { sortSearch } from './url/query-string.ts'
import { buildUrl, changesBaseQuery, relativeUrl } from './url/resolve-url.ts'

export type Identifiable = Partial<RequestOptions> & { key?: Key | undefined }

/**
 * Works out a request's signature, which is its cache key. Signatures are stored in dehydrated state,
 * so a change to their text needs a new version of that format. A caller that has built the URL
 * passes it as `built`.
 */
export function identify(defaults: HttpOptions, own: Identifiable, built?: URL): Identity {
  const { key } = own
  const full =
    key && own.url === undefined ? undefined : (built ?? buildUrl(defaults, own as RequestOptions))
  const url = full && relativeUrl(defaults.baseUrl, full)
  if (key !== undefined) return identifyByKey(key, url)

  const { responseType = defaults.responseType ?? 'auto', body, schema } = own
  let signature = `${methodOf(defaults, own)} ${url}`
  // Line breaks separate the parts. No part can hold one, so different requests cannot collide.
  if (full && changesBaseQuery(defaults.baseUrl, full)) {
    // A digest, since the base's query may hold a token.
    signature += `\nquery ${digest(sortSearch(full.search))}`
  }
  if (responseType !== 'auto') signature += `\nas ${responseType}`
  if (schema) signature += '\nschema'
  if (body !== undefined && body !== null)
    signature += `\nbody ${signBody(body, own.stringifyJson ?? defaults.stringifyJson)}`
  const headers = own.headers && canonical(toHeaderRecord(own.headers), 'headers')
  if (headers && headers !== '{}') signature += `\nheaders ${digest(headers)}`
  return { signature, url, key }
}

/** A body's part of the signature. If only `stringifyJson` can read the body, its output is used. */
function signBody(body: unknown, stringifyJson: HttpOptions['stringifyJson']): string {
  try {
    const type = typeName(body)
    if (type !== 'URLSearchParams' && type !== 'FormData') return canonical(body, 'body')
    const fields = entriesOf(body as FormData).sort(([a], [b]) => Number(a > b) - Number(a < b))
    return type + canonical(fields, 'body')
  } catch (unsignable) {
    const encoded = stringifyJson && encodeBody(body, stringifyJson)
    if (encoded?.kind !== 'json') throw unsignable
    return `JSON${canonical(encoded.content, 'body')}`
  }
}
