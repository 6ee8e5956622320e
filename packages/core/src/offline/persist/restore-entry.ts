import { findEntry } from '../../client/cache/cache.ts'
import type { Entry } from '../../client/cache/entry.ts'
import { backdate, dateOf } from '../../client/cache/snapshot.ts'
import type { ClientState } from '../../client/client-state.ts'
import type { Epoch } from '../../epoch/epoch.ts'
import { noAnswerError, unlessLate } from '../../platform/time-limit.ts'
import { queriesOf, receiveSnapshot } from '../internal/receive-snapshot.ts'
import type { Warn } from '../internal/warn.ts'
import type { Persister } from './persister.ts'
import type { EntryRecord } from './records/record.ts'

/** Fills an empty entry from its record. Resolves when that is done or the `timeout` has passed. */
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
  // Data that reached the entry during the read is newer than the record, whatever the clocks say.
  if (entry.data !== undefined || findEntry(clientState, entry.signature) !== entry) return
  const now = Date.now()
  const queries = queriesOf(entry)
  if (queries.length && queries.every(({ times }) => now - record.updatedAt > times.maxStale))
    return
  if (record.updatedAt <= now) return receiveSnapshot(clientState, record, 'storage')
  // The clock has been set back. Left as it is, the record would look new once the clock caught up.
  receiveSnapshot(
    clientState,
    { ...backdate(record, record.updatedAt - now), isInvalid: true },
    'storage',
  )
  persister.saveEntry(entry)
}

/**
 * Keeps the newer of an entry's hydrated data and its record, in both the cache and the storage.
 * The hydrated data can be the older one, when the page itself came from a cache.
 */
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
