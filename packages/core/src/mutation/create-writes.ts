import { assertOption } from '../checks/assert-option.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { keyTerm } from '../client/filters/entry-index.ts'
import { isPlainObject } from '../data/plain-data.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { HandleKind, Model, Publisher } from '../handle/model.ts'
import type { Key } from '../options/identity.ts'
import { callSafely } from '../platform/call-safely.ts'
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
  return createHandle(WRITES, client, filter)
}

export const WRITES: HandleKind<Model<Writes, WritesFilter | undefined>> = { createModel }

function createModel(
  clientState: ClientState,
  publisher: Publisher,
): Model<Writes, WritesFilter | undefined> {
  const publish = () => publisher.publish()
  let prefix: string | undefined
  let state = NONE
  let stops: (() => void)[] = []

  function select(keyPrefix: string | undefined, last: Writes): Writes {
    const writes = [...pendingWritesOf(clientState.epoch).byId.values()]
      .flatMap(({ write, keyText }) =>
        keyPrefix !== undefined && keyText.startsWith(keyPrefix) ? write : [],
      )
      .sort((a, b) => a.id - b.id)
    const isSame = writes.length === last.length && writes.every((write, at) => write === last[at])
    return isSame ? last : writes
  }

  function start(): void {
    const { listeners } = pendingWritesOf(clientState.epoch)
    listeners.add(publish)
    stops = [() => listeners.delete(publish), clientState.epoch.onEnd(restart)]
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
      // The state is a list and has no `error`, so a bad filter is logged and matches nothing.
      const draftPrefix = callSafely(toPrefix, filter)
      let drafted = state
      return {
        read: () => (drafted = select(draftPrefix, drafted)),
        readServerState: () => NONE,
        commit() {
          prefix = draftPrefix
          state = drafted
          publish()
        },
      }
    },
    start,
    stop,
  }
}

/** The text with which the key of every matching write begins. */
function toPrefix(filter: WritesFilter): string {
  const fields: unknown = filter
  const isValid = isPlainObject(fields) && Object.keys(fields).every((name) => name === 'key')
  assertOption(isValid, 'filter', '{ key: [...] } or nothing')
  assertOption(filter.key === undefined || Array.isArray(filter.key), 'key', 'an array')
  return filter.key ? keyTerm(filter.key) : ''
}
