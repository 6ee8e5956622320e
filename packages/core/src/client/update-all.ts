import { demand } from '../request/usage.ts'
import { announce, takeEntry, writeEdit } from './cache.ts'
import { isPaged } from './entry-name.ts'
import { confirmedData, type Entry, type Update } from './entry.ts'
import { compileFilter, infoOf, selectEntries, type EntryInfo, type Filter } from './filter.ts'
import { invalidateEntry, supersedeFlight } from './flight.ts'
import type { Matcher } from './matcher.ts'
import { demandPlain } from './set-data.ts'
import type { Store } from './store.ts'

/** What `updateAll` and `patch.all` say of the entry that they are editing. */
export interface EditedEntry extends EntryInfo {
  /** It is an infinite query's, so its data is `{ pages, pageParams }`. */
  readonly isPaged: boolean
}

export type UpdateEach = (data: any, entry: EditedEntry) => unknown

/** An update as it applies to one entry. */
export interface Edit {
  readonly entry: Entry
  readonly update: Update
  /** Set by `update` if it could not make the whole change, so that the server must be asked. */
  isIncomplete?: boolean
}

/** Edits every match or, if `update` throws, none. No listener sees it half done. */
export function updateAll(store: Store, filter: Filter | undefined, update: UpdateEach): void {
  const { epoch } = store
  const { matcher, edits } = planEdits(store, filter, update, 'updateAll')
  const results = edits.map((edit) => {
    const current = confirmedData(edit.entry)
    return { edit, data: current === undefined ? current : demandPlain(edit.update(current)) }
  })
  const changes = results.filter(({ data }) => data !== undefined)
  const incomplete = edits.filter((edit) => edit.isIncomplete)
  const edited = changes.map(({ edit }) => edit.entry)
  matcher.record?.track(store)(true)
  for (const { edit, data } of changes)
    writeEdit(store, takeEntry(store, edit.entry), data, edit.update)
  for (const entry of edited) supersedeFlight(store, entry)
  for (const { entry } of incomplete) invalidateEntry(store, entry)
  for (const entry of edited) {
    if (!epoch.isOver) store.events.emit(entry, { type: 'set', data: entry.data })
  }
  for (const entry of new Set([...edited, ...incomplete.map((edit) => edit.entry)]))
    announce(store, entry)
}

/** An edit for each match that has data. `method` names the caller in errors. */
export function planEdits(
  store: Store,
  filter: Filter | undefined,
  update: UpdateEach,
  method: string,
): { matcher: Matcher; edits: Edit[] } {
  demand(typeof update === 'function', method, 'given a filter, and then a function of the data')
  const matcher = compileFilter(store.defaults, filter)
  const entries = selectEntries(store, matcher).filter((entry) => entry.data !== undefined)
  return { matcher, edits: entries.map((entry) => toEdit(entry, matcher, update)) }
}

export function toEdit(entry: Entry, { record }: Matcher, update: UpdateEach): Edit {
  const info = Object.assign(infoOf(entry), { isPaged: isPaged(entry) })
  const own: Update = (data) => update(data, info)
  const edit: Edit = {
    entry,
    update: record
      ? (data) => record.edit(entry, data, own, () => (edit.isIncomplete = true))
      : own,
  }
  return edit
}
