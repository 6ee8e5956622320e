import { onAbort } from '../../platform/listen.ts'
import { toRequestError } from '../../errors/request-error.ts'
import { claimLock } from '../locks.ts'
import { warn } from '../warn.ts'
import type { Item } from './item.ts'
import { acquire } from './lock.ts'
import type { Queue } from './queue.ts'

interface SyncManager {
  register(tag: string): Promise<void>
}

/** Asks the browser, if it can, to wake the service worker once there is a network. */
export function registerSync({ clientState, settings: { syncTag } }: Queue): void {
  if (!syncTag) return
  register(syncTag).catch((thrown: unknown) =>
    warn(clientState, toRequestError(thrown, 'Background Sync')),
  )
}

/**
 * Keeps the worker from a write until the queue has to wait, or the page has closed. The browser
 * wakes the worker at once if it is online, and only the page has the request's own middleware.
 */
export function reserveForPage(queue: Queue, item: Item): void {
  if (!queue.settings.syncTag || queue.first?.error) return
  item.endReservation = claimLock(reservationOf(item), { ifHeld: 'wait' })
  onAbort(item.caller!.settled, item.endReservation)
}

/** Resolves when no page has a write reserved, or when `signal` aborts. */
export async function waitForPage(item: Item, signal: AbortSignal): Promise<void> {
  const release = await acquire(reservationOf(item), signal)
  release()
}

function reservationOf({ id }: Item): string {
  return `tidewell:outbox-reserved:${id}`
}

async function register(tag: string): Promise<void> {
  const registration = await globalThis.navigator?.serviceWorker?.ready
  if (registration && 'sync' in registration)
    await (registration.sync as SyncManager | undefined)?.register(tag)
}
