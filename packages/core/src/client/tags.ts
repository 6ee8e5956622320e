import type { Entry } from './entry.ts'
import { tagTerm } from './entry-index.ts'
import { isolate } from './isolate.ts'
import type { QueryOptions } from './query-options.ts'
import type { Store } from './store.ts'

/** An entry carries the tags of every query that has used it. */
export function addTags(store: Store, entry: Entry, tags: QueryOptions['tags']): void {
  if (typeof tags === 'function') {
    // An inline function is a new object on every render, so its text is what identifies it.
    const name = String(tags)
    const isKnown = entry.tagFunctions?.has(name)
    entry.tagFunctions = (entry.tagFunctions ?? new Map()).set(name, tags)
    if (!isKnown) retag(store, entry)
  } else if (tags?.some((tag) => !entry.listedTags.includes(tag))) {
    entry.listedTags = [...new Set([...entry.listedTags, ...tags])]
    retag(store, entry)
  }
}

/** Leaves an entry only the tags that the queries which watch it now give. */
export function resetTags(store: Store, entry: Entry): void {
  if (!entry.tags.length && !entry.tagFunctions) return
  entry.listedTags = []
  entry.tagFunctions = undefined
  retag(store, entry)
  for (const { source } of entry.observers) addTags(store, entry, source.options?.tags)
}

/** Keeps all that is worked out from an entry's data in step with it. */
export function reindex(store: Store, entry: Entry): void {
  if (entry.tagFunctions) retag(store, entry)
  else for (const extension of store.extensions) extension.onChange?.(entry)
}

/** Files an entry under the tags that it has now. */
function retag(store: Store, entry: Entry): void {
  const derived = entry.data === undefined ? [] : derivedTags(entry, entry.data)
  store.index.delete(entry, entry.tags.map(tagTerm))
  entry.tags = [...new Set([...entry.listedTags, ...derived])]
  store.index.add(entry, entry.tags.map(tagTerm))
  for (const extension of store.extensions) extension.onChange?.(entry)
}

/** The tags that an entry's functions give for some data. */
export function derivedTags({ tagFunctions }: Entry, data: unknown): string[] {
  return [...(tagFunctions?.values() ?? [])].flatMap((tagsOf) => isolate(tagsOf, data) ?? [])
}
