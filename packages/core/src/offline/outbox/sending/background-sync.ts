import { toRequestError } from '../../../errors/request-error.ts'
import { onAbort } from '../../../platform/listen.ts'
import { claimLock } from '../../internal/locks.ts'
import { warn } from '../../internal/warn.ts'
import type { QueueItem } from '../queue/queue-item.ts'
import type { WriteQueue } from '../queue/write-queue.ts'
import { acquireLock } from './send-lock.ts'

interface SyncManager {
  register(tag: string): Promise<void>
}

/** Asks the browser, if it can, to wake the service worker once there is a network. */
export function registerSync({ clientState, settings: { syncTag } }: WriteQueue): void {
  if (!syncTag) return
  register(syncTag).catch((thrown: unknown) =>
    warn(clientState, toRequestError(thrown, 'Background Sync')),
  )
}

/**
 * Keeps the service worker from sending a write until the queue has to wait or the page closes. The
 * browser wakes the worker at once if it is online, but only the page has the request's own
 * middleware.
 */
export function reserveForPage(queue: WriteQueue, item: QueueItem): void {
  if (!queue.settings.syncTag || queue.first?.error) return
  item.endReservation = claimLock(reservationOf(item), { ifHeld: 'wait' })
  onAbort(item.mutateCall!.settled, item.endReservation)
}

/** Resolves when no page has a write reserved, or when `signal` aborts. */
export async function waitForPage(item: QueueItem, signal: AbortSignal): Promise<void> {
  const release = await acquireLock(reservationOf(item), signal)
  release()
}

function reservationOf({ id }: QueueItem): string {
  return `tidewell:outbox-reserved:${id}`
}

async function register(tag: string): Promise<void> {
  const registration = await globalThis.navigator?.serviceWorker?.ready
  if (registration && 'sync' in registration)
    await (registration.sync as SyncManager | undefined)?.register(tag)
}
