import { listOf } from '../rules/header-syntax.ts'
import { isCrossOrigin } from './cross-origin.ts'
import { fingerprint } from './keys.ts'

/** A request's headers by name, and whatever else its response may vary by. */
export type VaryFields = ReadonlyMap<string, string>

/** Which requests a response answers. */
export interface Variant {
  /** The names of the fields that a request must match. `null` means all of them. */
  readonly vary: readonly string[] | null
  /** A digest of those fields' values. */
  readonly selector: string
}

/** The values of these headers mean the same in any letter case, and with any spacing. */
const CASELESS = /^accept-(charset|encoding|language)$/
/** These headers give orders to caches, and do not select the content. */
const NOT_SELECTING = /^(cache-control|pragma|if-none-match|if-modified-since)$/

/** `implicitVary` names more fields that the response is taken to vary by. */
export function variantOf(
  request: Request,
  fields: VaryFields,
  status: number,
  headers: Headers,
  implicitVary: readonly string[],
): Variant {
  const names = listOf(headers.get('vary')).map((name) => name.toLowerCase())
  if (status === 206) names.push('range')
  // Another origin's `Vary` is hidden unless it is exposed, so any header may have counted.
  const vary =
    isCrossOrigin(request) && !headers.has('vary')
      ? null
      : [...new Set([...names, ...implicitVary])]
  return { vary, selector: selectorOf(vary, fields) }
}

export function matchesVariant(fields: VaryFields, { vary, selector }: Variant): boolean {
  return selectorOf(vary, fields) === selector
}

function selectorOf(vary: Variant['vary'], fields: VaryFields): string {
  const names = vary ?? [...fields.keys()].filter((name) => !NOT_SELECTING.test(name))
  if (!names.length) return ''
  return fingerprint(names.map((name) => [name, normalise(name, fields.get(name))]))
}

/** Normalises a value as far as RFC 9111, 4.1 allows. Order is kept, since servers rank by it. */
function normalise(name: string, value: string | undefined): string[] | null {
  if (value === undefined) return null
  return listOf(CASELESS.test(name) ? value.toLowerCase().replace(/\s/g, '') : value)
}
