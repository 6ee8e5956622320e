import type { Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { compileFilter, type Filter } from '../client/filters/filter.ts'
import { createHandle, type Handle } from '../handle/create-handle.ts'
import type { HandleKind, Model, Publisher } from '../handle/model.ts'
import { callSafely } from '../platform/call-safely.ts'

/** How many of the entries that match a filter are being fetched. */
export function createFetchingCount(
  client: Client,
  filter?: Filter,
): Handle<number, Filter | undefined> {
  return createHandle(FETCHING_COUNT, client, filter)
}

export const FETCHING_COUNT: HandleKind<Model<number, Filter | undefined>> = { createModel }

type EntryTest = ((entry: Entry) => boolean) | undefined

function createModel(
  clientState: ClientState,
  publisher: Publisher,
): Model<number, Filter | undefined> {
  let test: EntryTest
  /**
   * The matching entries that are being fetched. Kept only while there is a listener and a filter.
   */
  let matching: Set<Entry> | undefined
  let isStarted = false

  const scan = (by: EntryTest) => by && new Set([...clientState.fetching].filter(by))
  const read = () => (matching ?? scan(test) ?? clientState.fetching).size
  const onChange = (entry: Entry) => {
    if (entry.activeFetch && test?.(entry)) matching?.add(entry)
    else matching?.delete(entry)
    publisher.publish()
  }

  return {
    read,
    draft(filter) {
      const own = filter === undefined ? undefined : toTest(clientState, filter)
      return {
        read: () => (test === own ? read() : (scan(own) ?? clientState.fetching).size),
        readServerState: () => 0,
        commit() {
          test = own
          if (isStarted) matching = scan(test)
          publisher.publish()
        },
      }
    },
    start() {
      isStarted = true
      matching = scan(test)
      clientState.watchers.add(onChange)
    },
    stop() {
      isStarted = false
      matching = undefined
      clientState.watchers.delete(onChange)
    },
  }
}

/** A count cannot hold an error, so an invalid filter is logged and matches nothing. */
function toTest(clientState: ClientState, filter: Filter): EntryTest {
  const matcher = callSafely(compileFilter, clientState, filter)
  return (entry) => callSafely(() => matcher?.matches(entry)) ?? false
}
