import type { Client } from '../client/client.ts'
import type { Entry } from '../client/entry.ts'
import { compileFilter, type Filter } from '../client/filter.ts'
import { isolate } from '../client/isolate.ts'
import { storeOf, type Store } from '../client/store.ts'
import { createHandle, type Handle } from '../handle/create-handle.ts'
import type { Model } from '../handle/model.ts'

/** How many of the entries that match a filter are being fetched. */
export function createFetchingCount(
  client: Client,
  filter?: Filter,
): Handle<number, Filter | undefined> {
  const store = storeOf(client)
  return createHandle(
    filter,
    (publish) => createModel(store, publish),
    () => ({}),
  )
}

type Test = ((entry: Entry) => boolean) | undefined

function createModel(store: Store, publish: () => void): Model<number, Filter | undefined> {
  let test: Test
  /** Kept up to date one entry at a time while there is a listener and a filter. */
  let matching: Set<Entry> | undefined
  let isStarted = false

  const scan = (by: Test) => by && new Set([...store.fetching].filter(by))
  const read = () => (matching ?? scan(test) ?? store.fetching).size
  const onChange = (entry: Entry) => {
    if (entry.flight && test?.(entry)) matching?.add(entry)
    else matching?.delete(entry)
    publish()
  }

  return {
    read,
    draft(filter) {
      const own = filter === undefined ? undefined : toTest(store, filter)
      return {
        read: () => (test === own ? read() : (scan(own) ?? store.fetching).size),
        replay: () => 0,
        commit() {
          test = own
          if (isStarted) matching = scan(test)
          publish()
        },
      }
    },
    start() {
      isStarted = true
      matching = scan(test)
      store.watchers.add(onChange)
    },
    stop() {
      isStarted = false
      matching = undefined
      store.watchers.delete(onChange)
    },
  }
}

/** A count has no room for an error, so a bad filter is logged and matches nothing. */
function toTest(store: Store, filter: Filter): Test {
  const matcher = isolate(compileFilter, store.defaults, filter)
  return (entry) => isolate(() => matcher?.matches(entry)) ?? false
}
