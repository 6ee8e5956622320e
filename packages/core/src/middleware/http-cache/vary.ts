import { isCrossOrigin } from './browser.ts'
import { listOf } from './header-syntax.ts'
import { fingerprint } from './keys.ts'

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

export function variantOf(request: Request, status: number, headers: Headers): Variant {
  const names = listOf(headers.get('vary')).map((name) => name.toLowerCase())
  if (status === 206) names.push('range')
  // Another origin's `Vary` is hidden unless it is exposed, so any header may have counted.
  const vary = isCrossOrigin(request) && !headers.has('vary') ? null : names
  return { vary, selector: selectorOf(vary, request) }
}

export function selects(request: Request, { vary, selector }: Variant): boolean {
  return selectorOf(vary, request) === selector
}

function selectorOf(vary: Variant['vary'], { headers }: Request): string {
  const names = vary ?? [...headers.keys()].filter((name) => !NOT_SELECTING.test(name))
  if (!names.length) return ''
  // Not `headers.get`, which throws if a server has put something odd in `Vary`.
  const values = new Map(headers)
  return fingerprint(names.map((name) => [name, normalise(name, values.get(name))]))
}

/** As far as RFC 9111, 4.1 allows. Order is kept, since servers rank by it. */
function normalise(name: string, value: string | undefined): string[] | null {
  if (value === undefined) return null
  return listOf(CASELESS.test(name) ? value.toLowerCase().replace(/\s/g, '') : value)
}
