import { canonical, leadingRuns } from '../../data/canonical.ts'
import type { Identity, Key } from '../../options/identity.ts'
import type { Entry } from '../cache/entry.ts'
import { fieldTerms } from './field-terms.ts'

/** The term of every key that begins with these parts. */
export function keyTerm(key: Key): string {
  return canonical(key, 'key').slice(0, -1)
}

/** Each leading run of a URL's segments, from the empty one up. */
export function pathTerms(url: string): string[] {
  const [path = ''] = url.split('?', 1)
  const terms: string[] = []
  for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
    terms.push(path.slice(0, end))
  }
  return path.endsWith('/') ? terms : [...terms, path]
}

/** Each pair of a URL's query, under its path. */
export function queryTerms(url: string): string[] {
  const start = url.indexOf('?') + 1
  const pairs = start ? url.slice(start).split('&') : []
  return pairs.map((pair) => url.slice(0, start) + pair)
}

/** No path or key term begins with `#`. */
export function tagTerm(tag: string): string {
  return `#${tag}`
}

/**
 * Every prefix that a filter could find this request by. A key is read from its signature, since
 * its owner may have changed the array.
 */
export function termsOf({ signature, url, key }: Identity, hasFields = false): string[] {
  const byKey = key ? leadingRuns(signature) : []
  if (key && hasFields) byKey.push(...fieldTerms(signature))
  return url === undefined ? byKey : pathTerms(url).concat(queryTerms(url), byKey)
}

export function allTermsOf(
  subject: Identity & { tags?: readonly string[] },
  hasFields = false,
): string[] {
  return termsOf(subject, hasFields).concat(subject.tags?.map(tagTerm) ?? [])
}

/** Entries by URL prefix, key prefix and tag, so that a filter costs only what it matches. */
export class EntryIndex {
  /** Whether keys are filed by their fields too. Only a client that uses `partial` pays for that. */
  hasFields = false
  /** Most terms name one entry, and a `Set` for each would double an entry's weight. */
  readonly #byTerm = new Map<string, Entry | Set<Entry>>()

  add(entry: Entry, terms: readonly string[]): void {
    for (const term of terms) {
      const filed = this.#byTerm.get(term)
      if (filed instanceof Set) filed.add(entry)
      else this.#byTerm.set(term, filed ? new Set([filed, entry]) : entry)
    }
  }

  delete(entry: Entry, terms: readonly string[]): void {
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
    return new Set(terms.flatMap((term) => [...this.#under(term)]))
  }

  /** At least as many as `find` would give, without visiting them. */
  count(terms: readonly string[]): number {
    return terms.reduce((count, term) => count + this.#under(term).size, 0)
  }

  #under(term: string): Set<Entry> {
    const filed = this.#byTerm.get(term)
    return filed instanceof Set ? filed : new Set(filed && [filed])
  }
}
