import { findEntry } from '../../client/cache/cache.ts'
import type { Entry } from '../../client/cache/entry.ts'
import { backdate, dateOf } from '../../client/cache/snapshot.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import { receiveSnapshot, queriesOf } from '../internal/receive-snapshot.ts'
import { noAnswerError, unlessLate } from '../../platform/time-limit.ts'
import type { Warn } from '../internal/warn.ts'
import type { Persister } from './persister.ts'
import type { EntryRecord } from './records/record.ts'

/** Fills an empty entry from its record. Resolves when it has, or has waited long enough. */
type RestoreEntry = (entry: Entry) => Promise<unknown> | undefined

export function createRestoreEntry(
  clientState: ClientState,
  persister: Persister,
  timeout: number,
  warn: Warn,
): RestoreEntry {
  const pendingReads = new WeakMap<Entry, { epoch: Epoch; done: Promise<unknown> }>()
  return (entry) => {
    const { epoch } = clientState
    if (entry.data !== undefined || clientState.isDisposed) return undefined
    const current = pendingReads.get(entry)
    if (current?.epoch === epoch) return current.done

    const reading = persister
      .read(
        entry,
        (record) => !epoch.isOver && restoreRecord(clientState, persister, entry, record),
      )
      .catch((cause) => epoch.isOver || warn(cause, entry))
      .finally(() => pendingReads.get(entry)?.done === done && pendingReads.delete(entry))
    const warnOfDelay = () => epoch.isOver || warn(noAnswerError(timeout), entry)
    const done: Promise<unknown> = unlessLate(timeout, reading, warnOfDelay, epoch.signal)
    pendingReads.set(entry, { epoch, done })
    return done
  }
}

function restoreRecord(
  clientState: ClientState,
  persister: Persister,
  entry: Entry,
  record: EntryRecord,
): void {
  // Whatever the entry has got meanwhile is newer, whatever the clocks say.
  if (entry.data !== undefined || findEntry(clientState, entry.signature) !== entry) return
  const now = Date.now()
  const queries = queriesOf(entry)
  if (queries.length && queries.every(({ maxStale }) => now - record.updatedAt > maxStale)) return
  if (record.updatedAt <= now) return receiveSnapshot(clientState, record, 'storage')
  // The clock has been set back. Left as it is, the record would look new once the clock caught up.
  receiveSnapshot(
    clientState,
    { ...backdate(record, record.updatedAt - now), isInvalid: true },
    'storage',
  )
  persister.saveEntry(entry)
}

/** A page from a cache brings old data with it, so that is stored only if the record is older still. */
export async function reconcileHydrated(
  clientState: ClientState,
  persister: Persister,
  entry: Entry,
  warn: Warn,
): Promise<void> {
  const { epoch } = clientState
  const { updatedAt } = entry
  const isUnchanged = () => !epoch.isOver && entry.updatedAt === updatedAt
  let isOutdated = false
  await persister
    .read(entry, (record) => {
      isOutdated = record.updatedAt > dateOf(entry) && record.updatedAt <= Date.now()
      if (isOutdated && isUnchanged()) receiveSnapshot(clientState, record, 'storage')
    })
    .catch((cause) => epoch.isOver || warn(cause, entry))
  if (!isOutdated && isUnchanged()) persister.saveEntry(entry)
}
