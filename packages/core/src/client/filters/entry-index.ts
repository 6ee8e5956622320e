import { canonical, arrayPrefixes } from '../../data/canonical.ts'
import type { Identity, Key } from '../../options/identity.ts'
import type { Entry } from '../cache/entry.ts'
import type { Transport } from '../transport.ts'
import { fieldTerms } from './field-terms.ts'

/** The term of every key that begins with these parts. */
export function keyTerm(key: Key): string {
  return canonical(key, 'key').slice(0, -1)
}

/** No path or key term begins with `#`. */
export function tagTerm(tag: string): string {
  return `#${tag}`
}

/** Entries by URL prefix, key prefix and tag, so that a filter costs only what it matches. */
export class EntryIndex {
  /** Whether keys are filed by their fields too. Only a client that uses `partial` pays for that. */
  hasFields = false
  /** Most terms name one entry, and a `Set` for each would double an entry's weight. */
  readonly #byTerm = new Map<string, Entry | Set<Entry>>()

  readonly #urlTerms: Transport['urlTerms'] | undefined

  readonly #entries: ReadonlyMap<string, Entry>

  constructor(entries: ReadonlyMap<string, Entry>, urlTerms: Transport['urlTerms'] | undefined) {
    this.#entries = entries
    this.#urlTerms = urlTerms
  }

  /**
   * Every term that a filter could find a request by. A key is read from its signature, since its
   * owner may have changed the array.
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
      // The term of a whole key need not be filed, since it gives the signature to look up.
      if (entry.signature.length === term.length + 1 && entry.signature.startsWith(term)) continue
      const filed = this.#byTerm.get(term)
      if (filed instanceof Set) filed.add(entry)
      else this.#byTerm.set(term, filed ? new Set([filed, entry]) : entry)
    }
  }

  delete(entry: Entry, terms = this.termsOf(entry)): void {
    for (const term of terms) {
      const filed = this.#byTerm.get(term)
      const isEmptied = filed instanceof Set ? filed.delete(entry) && !filed.size : filed === entry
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

  /** At least as many as `find` would give, without visiting them. */
  count(terms: readonly string[]): number {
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
    const filed = this.#byTerm.get(term)
    return filed instanceof Set ? filed : new Set(filed && [filed])
  }
}
