import { callSafely } from '../../platform/call-safely.ts'
import type { ClientState } from '../client-state.ts'
import { tagTerm } from '../filters/entry-index.ts'
import type { QueryOptions } from '../options/query-options.ts'
import type { Entry } from './entry.ts'
import { observersOf } from './observers.ts'

/** Adds a query's tags to an entry, which keeps the tags of every query that has used it. */
export function addTags(clientState: ClientState, entry: Entry, tags: QueryOptions['tags']): void {
  if (typeof tags === 'function') {
    // An inline function is a new object on every render, so its text is what identifies it.
    const name = String(tags)
    const isKnown = entry.tagFunctions?.has(name)
    entry.tagFunctions = (entry.tagFunctions ?? new Map()).set(name, tags)
    if (!isKnown) retag(clientState, entry)
  } else if (tags?.some((tag) => !entry.listedTags?.includes(tag))) {
    entry.listedTags = [...new Set([...(entry.listedTags ?? []), ...tags])]
    retag(clientState, entry)
  }
}

/** Drops an entry's tags, except those of the queries that are watching it now. */
export function resetTags(clientState: ClientState, entry: Entry): void {
  if (!entry.tags.length && !entry.tagFunctions) return
  entry.listedTags = entry.tagFunctions = undefined
  retag(clientState, entry)
  for (const { resolved } of observersOf(entry)) addTags(clientState, entry, resolved.options?.tags)
}

/** Updates the derived tags and notifies the extensions, after an entry's data has changed. */
export function reindex(clientState: ClientState, entry: Entry): void {
  if (entry.tagFunctions) retag(clientState, entry)
  else for (const extension of clientState.extensions) extension.onChange?.(entry)
}

/** Recomputes an entry's tags and updates the index. */
function retag(clientState: ClientState, entry: Entry): void {
  const derived = entry.data === undefined ? [] : derivedTags(entry, entry.data)
  clientState.index.delete(entry, entry.tags.map(tagTerm))
  entry.tags = [...new Set([...(entry.listedTags ?? []), ...derived])]
  clientState.index.add(entry, entry.tags.map(tagTerm))
  for (const extension of clientState.extensions) extension.onChange?.(entry)
}

/** The tags that an entry's `tags` functions return for `data`. */
export function derivedTags({ tagFunctions }: Entry, data: unknown): string[] {
  return [...(tagFunctions?.values() ?? [])].flatMap((tagsOf) => callSafely(tagsOf, data) ?? [])
}
