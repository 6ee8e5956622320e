import { atom, type ReadableAtom } from 'nanostores'
import { assertOption, throwUsageError } from '../../checks/assert-option.ts'
import { clientStateOf } from '../../client/client-state.ts'
import type { Plugin } from '../../client/client.ts'
import { findOutbox } from '../../mutation/durable.ts'
import { callSafely } from '../../platform/call-safely.ts'
import { installOutbox } from './install-outbox.ts'
import { toSettings, type OutboxOptions, type QueuedWrite } from './options.ts'
import type { OutboxSession } from './session.ts'

/** A plugin, with the means to manage the current scope's queue. */
export interface Outbox<Input = unknown> extends Plugin {
  /** A store of the writes in the storage, in order, whichever tab or visit made them. */
  readonly writes: ReadableAtom<readonly QueuedWrite<Input>[]>
  /** Sends now, without waiting for the backoff. Resolves when the queue is empty or waits again. */
  retry: () => Promise<void>
  /**
   * Removes a write, which fails as `aborted`. Resolves to whether it was queued, and rejects if
   * the storage fails.
   */
  discard: (write: string | QueuedWrite<Input>) => Promise<boolean>
}

/**
 * Keeps the writes of `durable` mutations in a storage until the server has answered, and sends
 * them in order, through reloads and offline spells.
 *
 * @example
 * const queue = outbox({ storage: indexedDbStorage() })
 * const client = createClient({ plugins: [queue], scope: userId })
 * queue.writes.subscribe((writes) => showUnsent(writes.length))
 */
export function outbox<Input = unknown>(options: OutboxOptions<Input>): Outbox<Input> {
  const settings = toSettings(options)
  const writes = atom<readonly QueuedWrite<any>[]>([])
  /** Gives the session of the client that most recently installed this plugin. */
  let currentSession: (() => OutboxSession) | undefined

  const plugin: Plugin = (client) => {
    const clientState = clientStateOf(client)
    if (findOutbox(clientState)) throwUsageError('`plugins` must be given only one outbox()')
    const session: () => OutboxSession = installOutbox(clientState, settings, (next) => {
      if (currentSession === session) show(next)
    })
    currentSession = session
    show([])
  }

  function show(next: readonly QueuedWrite[]): void {
    const last = writes.get()
    if (next.length === last.length && next.every((write, at) => write === last[at])) return
    callSafely(() => writes.set(next))
  }

  function open(): OutboxSession {
    if (!currentSession) throwUsageError("`outbox` must be among a client's `plugins` first")
    return currentSession()
  }

  return Object.assign(plugin, {
    writes,
    retry: async () => open().sender.wake('retry'),
    async discard(write: string | QueuedWrite<Input>) {
      const id = typeof write === 'string' ? write : write?.id
      assertOption(typeof id === 'string', 'write', 'one of `writes`, or its `id`')
      const session = open()
      if (!session.queue.find(id)) await session.queue.refresh()
      const item = session.queue.find(id)
      if (!item || item.isOver) return false
      await session.discard(item, 'the write was discarded')
      return true
    },
  })
}
