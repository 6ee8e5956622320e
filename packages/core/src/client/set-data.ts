import { checked } from '../request/checked.ts'
import { expandUrl } from '../request/options.ts'
import { adopt, announce, findEntry, takeEntry, writeData } from './cache.ts'
import { confirmedData, type Update } from './entry.ts'
import { dropFlight, invalidateEntry, settleWaiters } from './flight.ts'
import type { QueryOptions } from './query-options.ts'
import { checkCacheOptions, identifyQuery } from './source.ts'
import type { Store } from './store.ts'

export function setData(store: Store, input: unknown, change: unknown): void {
  const identity = identifyQuery(store.defaults, input)
  const options = expandUrl(input as QueryOptions)
  const { gcTime } = checked(options, () =>
    checkCacheOptions({ ...options, gcTime: options.gcTime ?? store.gcTime }),
  )
  const update = typeof change === 'function' ? (change as Update) : undefined
  const found = findEntry(store, identity.signature)
  const data = update ? update(found && confirmedData(found)) : change
  if (data === undefined) return

  const entry = takeEntry(store, identity)
  const { flight } = entry
  // An updater builds on what was there. If that was wanting, the server must still be asked.
  const isIncomplete = update && (entry.invalidatedAt > 0 || (flight && entry.data === undefined))
  adopt(store, entry, { gcTime, options })
  writeData(store, entry, { data, update })

  if ((flight?.sentAt === Infinity && entry.invalidatedAt) || flight?.part) {
    // Its answer will be newer than this, or be merged into it.
  } else if (!isIncomplete) {
    entry.invalidatedAt = 0
    entry.hasRestarted = false
    dropFlight(store, entry)
    settleWaiters(entry, null)
  } else if (flight) {
    flight.isSuperseded = true
    invalidateEntry(store, entry)
  }
  store.events.emit(entry, { type: 'set', data: entry.data })
  announce(store, entry)
}
