import { clientStateOf } from '../client/client-state.ts'
import { RequestError } from '../errors/request-error.ts'
import { toSelection, type Selection } from '../offline/internal/selection.ts'
import { toSettings, type OutboxOptions } from '../offline/outbox/options.ts'
import { OutboxSession } from '../offline/outbox/session.ts'
import { leaveInvalidations } from '../offline/persist/rules/journal.ts'
import type { HttpOptions } from '../options/request-options.ts'
import { onAbort } from '../platform/listen.ts'
import { createClient } from '../transport/create-client.ts'

export interface DrainOptions<Input = unknown>
  extends HttpOptions, Pick<OutboxOptions<Input>, 'storage' | 'giveUp' | 'onSuccess' | 'onError'> {
  /** Whose writes to send: the `scope` of the client that made them. */
  scope?: string | undefined
}

export interface DrainResult {
  /** How many writes the server accepted. */
  sent: number
  /** One for each write that the server rejected, and each record that could not be read. */
  errors: RequestError[]
}

/**
 * Sends the writes that an `outbox` has stored, in order. It rejects if one of them has to wait,
 * as for a `Retry-After` that a page was given, which is how Background Sync learns to try again.
 *
 * @example
 * self.addEventListener('sync', (event) => {
 *   if (event.tag === 'outbox') event.waitUntil(drainOutbox({ storage: indexedDbStorage() }))
 * })
 */
export async function drainOutbox<Input = unknown>(
  options: DrainOptions<Input>,
): Promise<DrainResult> {
  const { storage, giveUp, onSuccess, onError } = options ?? {}
  const settings = toSettings({ storage, giveUp, onSuccess, onError })
  const result: DrainResult = { sent: 0, errors: [] }
  const client = createClient({ ...options, onError: (error) => result.errors.push(error) })
  client.on((event) => event.type === 'write' && event.status === 'success' && result.sent++)
  const clientState = clientStateOf(client)
  const invalidated: Selection[] = []
  clientState.extensions.push({
    onBulk: (_, matcher, entries, filter) =>
      invalidated.push(toSelection(matcher, entries, filter)),
  })

  let onChange = () => {}
  const session = new OutboxSession(clientState, settings, () => onChange(), 'worker')
  const { queue, sender } = session
  const stop = onAbort(options.signal, () => onChange())
  try {
    await sender.drain()
    // A page has just sent a write. Wait until it has been removed and its outcome has arrived.
    while (queue.isSettling) {
      await new Promise<void>((resolve) => (onChange = resolve))
      await sender.drain()
    }
    if (session.closeReason) throw new RequestError('aborted', session.closeReason)
    if (sender.storageError) throw sender.storageError
    if (queue.first)
      throw queue.first.error ?? new RequestError('aborted', 'writes are left to send')
    return result
  } finally {
    stop()
    session.close('the drain is over')
    client.dispose()
    // No page may be open to hear of these writes, so `persist` must be told through the storage.
    await leaveInvalidations(storage, options.scope, invalidated).catch(console.error)
  }
}
