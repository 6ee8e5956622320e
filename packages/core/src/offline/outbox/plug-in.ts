import type { PluginHooks } from '../../client/client.ts'
import type { Store } from '../../client/store.ts'
import { outboxes } from '../../mutation/durable.ts'
import { relayedResets } from '../relayed-resets.ts'
import { storageError } from '../storage-failure.ts'
import { WIPE_PATIENCE, within } from '../time-limits.ts'
import { acceptInto } from './accept.ts'
import { prefixOf, timeOf } from './keys.ts'
import type { QueuedWrite, Settings } from './options.ts'
import { Session, WIPED } from './session.ts'
import { shelfOf } from './shelf.ts'

/** Gives a client an outbox, with a new session for each scope and after each reset. */
export function plugIn(
  store: Store,
  settings: Settings,
  onChange: (writes: readonly QueuedWrite[]) => void,
): { session: () => Session; hooks: PluginHooks } {
  let current = new Session(store, settings, onChange)

  // It goes by the epoch, since a listener may write before the hooks are told of a change.
  function session(reason = 'the scope has changed; the write stays queued for its own'): Session {
    if (current.epoch === store.epoch || store.isDisposed) return current
    current.close(reason)
    current = new Session(store, settings, onChange)
    onChange([])
    return current
  }

  function wipe(prefix: string): Promise<void> {
    const shelf = shelfOf(settings.storage)
    const since = relayedResets.get(store)
    if (since === undefined) return shelf.wipe(prefix)
    // This tab may hear of a reset long after it, when others have queued the next session's writes.
    const own = current.queue.withdrawOwn()
    return shelf.wipeExcept(prefix, (key) => timeOf(key) >= since && !own.includes(key))
  }

  outboxes.set(store, acceptInto(session))
  const hooks: PluginHooks = {
    onScope: () => void session(),
    async onReset(scope) {
      const wiped = wipe(prefixOf(scope))
      session(WIPED)
      await within(WIPE_PATIENCE, wiped).catch((thrown: unknown) => {
        throw storageError('the outbox could not be wiped', thrown)
      })
    },
    onDispose: () => current.close('the client has been disposed; the write stays queued'),
  }
  return { session, hooks }
}
