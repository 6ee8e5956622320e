import { listOf } from '../rules/header-syntax.ts'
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

export function matchesVariant(fields: VaryFields, { vary, selector }: Variant): boolean {
  return selectorOf(vary, fields) === selector
}

/** A digest of the values of the fields that `vary` names. */
export function selectorOf(vary: Variant['vary'], fields: VaryFields): string {
  const names = vary ?? [...fields.keys()].filter((name) => !NOT_SELECTING.test(name))
  // Values are normalised as far as RFC 9111, 4.1 allows. Order is kept, since servers rank by it.
  const pairs = names.map((name) => {
    const value = fields.get(name)
    if (value === undefined) return [name, null]
    return [name, listOf(CASELESS.test(name) ? value.toLowerCase().replace(/\s/g, '') : value)]
  })
  return pairs.length ? fingerprint(pairs) : ''
}
