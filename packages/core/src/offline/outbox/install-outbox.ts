import type { ClientState } from '../../client/client-state.ts'
import { transportOf } from '../../client/transport.ts'
import type { EpochEnd } from '../../epoch/epoch.ts'
import type { OutboxExtension } from '../../mutation/durable.ts'
import { rejectIfLate } from '../../platform/time-limit.ts'
import { storageError, WIPE_TIMEOUT } from '../internal/storage-error.ts'
import { acceptInto } from './accept-write.ts'
import type { OutboxSettings, QueuedWrite } from './options.ts'
import { OutboxSession, WIPED_REASON } from './session.ts'
import { prefixOf, timeOf } from './store/keys.ts'
import { outboxStoreOf } from './store/outbox-store.ts'

/**
 * Gives a client an outbox, with a new session for each epoch. Returns a getter of the current one.
 */
export function installOutbox(
  clientState: ClientState,
  settings: OutboxSettings,
  onChange: (writes: readonly QueuedWrite[]) => void,
): () => OutboxSession {
  // Only a request can be stored, so this throws for a client that cannot send one.
  transportOf(clientState, 'outbox()')
  let current = new OutboxSession(clientState, settings, onChange)

  // Checked on each use, because another listener of an epoch's end may write before ours has run.
  function session(): OutboxSession {
    if (current.epoch === clientState.epoch || clientState.isDisposed) return current
    const ended = current
    const isLogout = ended.epoch.logout !== clientState.epoch.logout
    current = new OutboxSession(clientState, settings, onChange)
    ended.close(
      isLogout ? WIPED_REASON : 'the scope has changed; the write stays queued for its own',
    )
    onChange([])
    return current
  }

  async function wipe({ ended, relayedAt }: EpochEnd): Promise<void> {
    const store = outboxStoreOf(settings.storage)
    const prefix = prefixOf(ended.scope)
    // A reset from another tab may arrive late, when the next user's writes are already queued.
    const own = relayedAt === undefined ? undefined : current.queue.withdrawOwn()
    const wiped = own
      ? store.wipeExcept(prefix, (key) => timeOf(key) >= relayedAt! && !own.includes(key))
      : store.wipe(prefix)
    await rejectIfLate(WIPE_TIMEOUT, wiped).catch((thrown: unknown) => {
      throw storageError('the outbox could not be wiped', thrown)
    })
  }

  const extension: OutboxExtension = { acceptWrite: acceptInto(session) }
  clientState.extensions.push(extension)
  clientState.epoch.onEnd((end) => {
    if (end.cause === 'dispose')
      return current.close('the client has been disposed; the write stays queued')
    if (end.cause === 'reset') end.waitUntil(wipe(end))
    session()
  })
  return session
}
