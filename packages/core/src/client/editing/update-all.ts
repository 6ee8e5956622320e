import { assertOption } from '../../checks/assert-option.ts'
import { notifyEntry, takeEntry, writeEdit } from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import { confirmedData, type Update } from '../cache/overlay.ts'
import type { ClientState } from '../client-state.ts'
import { invalidateEntry, supersedeFetch } from '../fetching/invalidate-entry.ts'
import { isPaged } from '../filters/entry-name.ts'
import {
  compileFilter,
  infoOf,
  selectEntries,
  type EntryInfo,
  type Filter,
} from '../filters/filter.ts'
import type { Matcher } from '../filters/matcher.ts'
import { assertNotPromise } from './set-data.ts'

/** The entry that `updateAll` or `patch.all` is editing. */
export interface EditedEntry extends EntryInfo {
  /** Whether the entry is an infinite query's, whose data is `{ pages, pageParams }`. */
  readonly isPaged: boolean
}

export type UpdateEach = (data: any, entry: EditedEntry) => unknown

/** An update as it applies to one entry. */
export interface Edit {
  readonly entry: Entry
  readonly update: Update
  /** Set by `update` if it could not make the whole change, so that the entry must be refetched. */
  isIncomplete?: boolean
}

/** Edits every match, or none if `update` throws. Listeners run only after all have been edited. */
export function updateAll(
  clientState: ClientState,
  filter: Filter | undefined,
  update: UpdateEach,
): void {
  const { epoch } = clientState
  const { matcher, edits } = planEdits(clientState, filter, update, 'updateAll')
  const results = edits.map((edit) => {
    const current = confirmedData(edit.entry)
    return { edit, data: current === undefined ? current : assertNotPromise(edit.update(current)) }
  })
  const changes = results.filter(({ data }) => data !== undefined)
  const incomplete = edits.filter((edit) => edit.isIncomplete)
  const edited = changes.map(({ edit }) => edit.entry)
  matcher.record?.track(clientState)(true)
  for (const { edit, data } of changes)
    writeEdit(clientState, takeEntry(clientState, edit.entry), data, edit.update)
  for (const entry of edited) supersedeFetch(clientState, entry)
  for (const { entry } of incomplete) invalidateEntry(clientState, entry)
  for (const entry of edited) {
    if (!epoch.isOver) clientState.events.emit(entry, { type: 'set', data: entry.data })
  }
  for (const entry of new Set([...edited, ...incomplete.map((edit) => edit.entry)]))
    notifyEntry(clientState, entry)
}

/** An edit for each match that has data. `method` names the caller in errors. */
export function planEdits(
  clientState: ClientState,
  filter: Filter | undefined,
  update: UpdateEach,
  method: string,
): { matcher: Matcher; edits: Edit[] } {
  assertOption(
    typeof update === 'function',
    method,
    'given a filter, and then a function of the data',
  )
  const matcher = compileFilter(clientState, filter)
  const entries = selectEntries(clientState, matcher).filter((entry) => entry.data !== undefined)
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
