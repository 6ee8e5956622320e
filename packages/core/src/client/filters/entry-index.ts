import { canonical, arrayPrefixes } from '../../data/canonical.ts'
import type { Identity, Key } from '../../options/identity.ts'
import type { Entry } from '../cache/entry.ts'
import type { Transport } from '../transport.ts'
import { fieldTerms } from './field-terms.ts'

/** The term of the empty key. Listing every entry under it would save little over visiting them. */
const ANY_KEY = '['

/** The index term that all keys which begin with `key` share. */
export function keyTerm(key: Key): string {
  return canonical(key, 'key').slice(0, -1)
}

/** The index term for a tag. No path or key term begins with `#`. */
export function tagTerm(tag: string): string {
  return `#${tag}`
}

/**
 * Lists entries under terms, which are strings for their URL prefixes, key prefixes and tags. A
 * filter's cost then depends on what it matches, and not on the size of the cache.
 */
export class EntryIndex {
  /** Whether keys are indexed by their fields too. The first `partial` filter turns this on. */
  hasFields = false
  /** Most terms have one entry, and a `Set` for each would double an entry's memory. */
  readonly #byTerm = new Map<string, Entry | Set<Entry>>()

  readonly #urlTerms: Transport['urlTerms'] | undefined

  readonly #entries: ReadonlyMap<string, Entry>

  constructor(entries: ReadonlyMap<string, Entry>, urlTerms: Transport['urlTerms'] | undefined) {
    this.#entries = entries
    this.#urlTerms = urlTerms
  }

  /**
   * Every term by which a filter could find a request. The key is read from the signature, since
   * the app may have changed the array.
   */
  termsOf(
    { signature, url, key, tags = [] }: Identity & { tags?: readonly string[] },
    hasFields = this.hasFields,
  ): string[] {
    const terms = key ? arrayPrefixes(signature) : []
    if (key && hasFields) terms.push(...fieldTerms(signature))
    if (url !== undefined && this.#urlTerms) terms.push(...this.#urlTerms(url))
    for (const tag of tags) terms.push(tagTerm(tag))
    return terms
  }

  add(entry: Entry, terms = this.termsOf(entry)): void {
    for (const term of terms) {
      if (term === ANY_KEY) continue
      // The term of a whole key is not stored, since `#withKey` derives the signature from it.
      if (entry.signature.length === term.length + 1 && entry.signature.startsWith(term)) continue
      const listed = this.#byTerm.get(term)
      if (listed instanceof Set) listed.add(entry)
      else this.#byTerm.set(term, listed ? new Set([listed, entry]) : entry)
    }
  }

  delete(entry: Entry, terms = this.termsOf(entry)): void {
    for (const term of terms) {
      const listed = this.#byTerm.get(term)
      const isEmptied =
        listed instanceof Set ? listed.delete(entry) && !listed.size : listed === entry
      if (isEmptied) this.#byTerm.delete(term)
    }
  }

  addFields(entries: Iterable<Entry>): void {
    if (this.hasFields) return
    this.hasFields = true
    for (const entry of entries) if (entry.key) this.add(entry, fieldTerms(entry.signature))
  }

  /** The entries under any of the terms. */
  find(terms: readonly string[]): Set<Entry> {
    return new Set(terms.flatMap((term) => [...this.#withKey(term), ...this.#under(term)]))
  }

  /** An upper bound on the size of what `find` would return, without visiting the entries. */
  count(terms: readonly string[]): number {
    if (terms[0] === ANY_KEY) return this.#entries.size
    return terms.reduce(
      (count, term) => count + this.#withKey(term).length + this.#under(term).size,
      0,
    )
  }

  #withKey(term: string): Entry[] {
    const entry = this.#entries.get(`${term}]`)
    return entry ? [entry] : []
  }

  #under(term: string): Set<Entry> {
    if (term === ANY_KEY) return new Set([...this.#entries.values()].filter(({ key }) => key))
    const listed = this.#byTerm.get(term)
    return listed instanceof Set ? listed : new Set(listed && [listed])
  }
}
