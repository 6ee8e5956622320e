import type { Entry } from './entry.ts'
import { tagTerm } from '../filters/entry-index.ts'
import { callSafely } from '../../platform/call-safely.ts'
import type { QueryOptions } from '../options/query-options.ts'
import type { ClientState } from '../client-state.ts'

/** An entry carries the tags of every query that has used it. */
export function addTags(clientState: ClientState, entry: Entry, tags: QueryOptions['tags']): void {
  if (typeof tags === 'function') {
    // An inline function is a new object on every render, so its text is what identifies it.
    const name = String(tags)
    const isKnown = entry.tagFunctions?.has(name)
    entry.tagFunctions = (entry.tagFunctions ?? new Map()).set(name, tags)
    if (!isKnown) retag(clientState, entry)
  } else if (tags?.some((tag) => !entry.listedTags.includes(tag))) {
    entry.listedTags = [...new Set([...entry.listedTags, ...tags])]
    retag(clientState, entry)
  }
}

/** Leaves an entry only the tags that the queries which watch it now give. */
export function resetTags(clientState: ClientState, entry: Entry): void {
  if (!entry.tags.length && !entry.tagFunctions) return
  entry.listedTags = []
  entry.tagFunctions = undefined
  retag(clientState, entry)
  for (const { resolved } of entry.observers) addTags(clientState, entry, resolved.options?.tags)
}

/** Keeps all that is worked out from an entry's data in step with it. */
export function reindex(clientState: ClientState, entry: Entry): void {
  if (entry.tagFunctions) retag(clientState, entry)
  else for (const extension of clientState.extensions) extension.onChange?.(entry)
}

/** Files an entry under the tags that it has now. */
function retag(clientState: ClientState, entry: Entry): void {
  const derived = entry.data === undefined ? [] : derivedTags(entry, entry.data)
  clientState.index.delete(entry, entry.tags.map(tagTerm))
  entry.tags = [...new Set([...entry.listedTags, ...derived])]
  clientState.index.add(entry, entry.tags.map(tagTerm))
  for (const extension of clientState.extensions) extension.onChange?.(entry)
}

/** The tags that an entry's functions give for some data. */
export function derivedTags({ tagFunctions }: Entry, data: unknown): string[] {
  return [...(tagFunctions?.values() ?? [])].flatMap((tagsOf) => callSafely(tagsOf, data) ?? [])
}
