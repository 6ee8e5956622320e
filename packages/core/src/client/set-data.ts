import { checked } from '../request/checked.ts'
import { expandUrl } from '../request/options.ts'
import { demand } from '../request/usage.ts'
import { adopt, announce, findEntry, takeEntry, writeData, writeEdit } from './cache.ts'
import { demandCreatable, identifyEntry, warnIfMisnamed } from './entry-name.ts'
import { confirmedData, type Entry, type Update } from './entry.ts'
import { abandonFlight, supersedeFlight } from './flight.ts'
import type { QueryOptions } from './query-options.ts'
import { checkCacheOptions } from './source.ts'
import type { Store } from './store.ts'

export function setData(store: Store, name: unknown, change: unknown): void {
  const update = typeof change === 'function' ? (change as Update) : undefined
  const identity = identifyEntry(store, name, !!update)
  // The `tags` of a description are not options: some may have come from the data.
  const options = 'signature' in Object(name) ? {} : expandUrl(name as QueryOptions)
  const { gcTime } = checked(options as QueryOptions, (own) =>
    checkCacheOptions({ ...own, gcTime: own.gcTime ?? store.gcTime }),
  )
  const found = findEntry(store, identity.signature)
  const data = demandPlain(update ? update(found && confirmedData(found)) : change)
  if (data === undefined) return warnIfMisnamed(store, identity)
  demandCreatable(identity)

  const entry = takeEntry(store, identity)
  adopt(store, entry, { gcTime, options: options as QueryOptions })
  if (update) {
    writeEdit(store, entry, data, update)
    supersedeFlight(store, entry)
  } else {
    setValue(store, entry, data)
  }
  store.events.emit(entry, { type: 'set', data: entry.data })
  announce(store, entry)
}

function setValue(store: Store, entry: Entry, data: unknown): void {
  const { flight } = entry
  writeData(store, entry, { data })
  // Its answer will be newer than this, or be merged into it.
  if ((flight?.sentAt === Infinity && entry.invalidatedAt && !flight.hurry) || flight?.part) return
  entry.invalidatedAt = 0
  abandonFlight(store, entry)
}

/** A promise in the cache would be shown in place of its value. */
export function demandPlain<Data>(data: Data): Data {
  demand(
    !(data instanceof Promise),
    'data',
    'a value and not a promise, so an updater cannot be async',
  )
  return data
}
