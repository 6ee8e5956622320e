import { isCrossOrigin } from './cross-origin.ts'
import { listOf } from '../rules/header-syntax.ts'
import { fingerprint } from './keys.ts'

/** A request's headers by name, and whatever else its response may vary by. */
export type Fields = ReadonlyMap<string, string>

/** Which requests a response answers. */
export interface Variant {
  /** The request headers that count. `null` is all of them. */
  readonly vary: readonly string[] | null
  /** A digest of their values. */
  readonly selector: string
}

/** Their values mean the same in any letter case, and with any spacing. */
const CASELESS = /^accept-(charset|encoding|language)$/
/** They speak to caches, and choose no content. */
const NOT_SELECTING = /^(cache-control|pragma|if-none-match|if-modified-since)$/

/** `audience` names more fields that the response is taken to vary by. */
export function variantOf(
  { request, fields }: { request: Request; fields: Fields },
  status: number,
  headers: Headers,
  audience: readonly string[],
): Variant {
  const names = listOf(headers.get('vary')).map((name) => name.toLowerCase())
  if (status === 206) names.push('range')
  // Another origin's `Vary` is hidden unless it is exposed, so any header may have counted.
  const vary =
    isCrossOrigin(request) && !headers.has('vary') ? null : [...new Set([...names, ...audience])]
  return { vary, selector: selectorOf(vary, fields) }
}

export function selects(fields: Fields, { vary, selector }: Variant): boolean {
  return selectorOf(vary, fields) === selector
}

function selectorOf(vary: Variant['vary'], fields: Fields): string {
  const names = vary ?? [...fields.keys()].filter((name) => !NOT_SELECTING.test(name))
  if (!names.length) return ''
  return fingerprint(names.map((name) => [name, normalise(name, fields.get(name))]))
}

/** As far as RFC 9111, 4.1 allows. Order is kept, since servers rank by it. */
function normalise(name: string, value: string | undefined): string[] | null {
  if (value === undefined) return null
  return listOf(CASELESS.test(name) ? value.toLowerCase().replace(/\s/g, '') : value)
}
