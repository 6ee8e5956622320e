import { assertOption } from '../../checks/assert-option.ts'
import { expandUrl } from '../../options/request-options.ts'
import { withUsageErrors } from '../../options/with-usage-errors.ts'
import {
  applyEntryOptions,
  findEntry,
  notifyEntry,
  takeEntry,
  writeData,
  writeEdit,
} from '../cache/cache.ts'
import type { Entry } from '../cache/entry.ts'
import { confirmedData, type Update } from '../cache/overlay.ts'
import type { ClientState } from '../client-state.ts'
import { abandonFetch } from '../fetching/active-fetch.ts'
import { supersedeFetch } from '../fetching/invalidate-entry.ts'
import { assertCreatable, identifyEntry } from '../filters/entry-name.ts'
import { checkCacheOptions } from '../options/cache-options.ts'
import type { QueryOptions } from '../options/query-options.ts'

export function setData(clientState: ClientState, name: unknown, change: unknown): void {
  const update = typeof change === 'function' ? (change as Update) : undefined
  const identity = identifyEntry(clientState, name, !!update)
  // The `tags` in an entry from `inspect` are not options, since some may derive from the data.
  const options = 'signature' in Object(name) ? {} : expandUrl(name as QueryOptions)
  const times = withUsageErrors(options as QueryOptions, (own) =>
    checkCacheOptions({ ...own, gcTime: own.gcTime ?? clientState.times.gcTime }),
  )
  const found = findEntry(clientState, identity.signature)
  const data = assertNotPromise(update ? update(found && confirmedData(found)) : change)
  if (data === undefined) return clientState.transport?.warnIfMisnamed(clientState, identity)
  assertCreatable(identity)

  const entry = takeEntry(clientState, identity)
  applyEntryOptions(clientState, entry, { times, options: options as QueryOptions })
  if (update) {
    writeEdit(clientState, entry, data, update)
    supersedeFetch(clientState, entry)
  } else {
    setValue(clientState, entry, data)
  }
  clientState.events.emit(entry, { type: 'set', data: entry.data })
  notifyEntry(clientState, entry)
}

function setValue(clientState: ClientState, entry: Entry, data: unknown): void {
  const { activeFetch } = entry
  writeData(clientState, entry, { data })
  // The fetch is kept if it is an imminent refetch, whose data will be newer, or adds a page.
  if (
    (activeFetch?.sentAt === Infinity && entry.invalidatedAt && !activeFetch.sendNow) ||
    activeFetch?.pageDirection
  )
    return
  entry.invalidatedAt = 0
  abandonFetch(clientState, entry)
}

/** A promise in the cache would be shown in place of its value. */
export function assertNotPromise<Data>(data: Data): Data {
  assertOption(
    !(data instanceof Promise),
    'data',
    'a value and not a promise, so an updater cannot be async',
  )
  return data
}
