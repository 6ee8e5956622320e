import type { Client } from '../client/client.ts'
import { keyTerm } from '../client/entry-index.ts'
import { isolate } from '../client/isolate.ts'
import { storeOf, type Store } from '../client/store.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { Model } from '../handle/model.ts'
import { isPlainObject } from '../request/plain-data.ts'
import type { Key } from '../request/signature.ts'
import { demand } from '../request/usage.ts'
import { pendingWritesOf, type PendingWrite } from './pending-writes.ts'

export interface WritesFilter {
  /** The first parts of a mutation's `key`. */
  key?: Key | undefined
}

type Writes = readonly PendingWrite[]

const NONE: Writes = []

/**
 * Watches a client's pending writes, oldest first, whichever mutations made them.
 *
 * @example
 * createWrites<Todo>(client, { key: ['todos'] }).subscribe((writes) => showSaving(writes.length))
 */
export function createWrites<Input = unknown>(
  client: Client,
  filter?: Reactive<WritesFilter | undefined>,
): Handle<readonly PendingWrite<Input>[], WritesFilter | undefined> {
  const store = storeOf(client)
  return createHandle(
    filter,
    (publish) => createModel(store, publish),
    () => ({}),
  ) as Handle<readonly PendingWrite<any>[], WritesFilter | undefined>
}

function createModel(store: Store, publish: () => void): Model<Writes, WritesFilter | undefined> {
  let prefix: string | undefined
  let state = NONE
  let stops: (() => void)[] = []

  function select(first: string | undefined, last: Writes): Writes {
    const writes = [...pendingWritesOf(store.epoch).byId.values()]
      .flatMap(({ write, keyText }) =>
        first !== undefined && keyText.startsWith(first) ? write : [],
      )
      .sort((a, b) => a.id - b.id)
    const isSame = writes.length === last.length && writes.every((write, at) => write === last[at])
    return isSame ? last : writes
  }

  function start(): void {
    const { listeners } = pendingWritesOf(store.epoch)
    listeners.add(publish)
    stops = [() => listeners.delete(publish), store.epoch.onEnd(restart)]
  }

  function restart(): void {
    stop()
    start()
    publish()
  }

  function stop(): void {
    for (const each of stops.splice(0)) each()
  }

  return {
    read: () => (state = select(prefix, state)),
    draft(filter = {}) {
      // A list has no room for an error, so a bad filter is logged and matches nothing.
      const own = isolate(toPrefix, filter)
      let drafted = state
      return {
        read: () => (drafted = select(own, drafted)),
        replay: () => NONE,
        commit() {
          prefix = own
          state = drafted
          publish()
        },
      }
    },
    start,
    stop,
  }
}

function toPrefix(filter: WritesFilter): string {
  const fields: unknown = filter
  const isValid = isPlainObject(fields) && Object.keys(fields).every((name) => name === 'key')
  demand(isValid, 'filter', '{ key: [...] } or nothing')
  demand(filter.key === undefined || Array.isArray(filter.key), 'key', 'an array')
  return filter.key ? keyTerm(filter.key) : ''
}
