// Shares a write's `Retry-After` between senders, through the storage. A failure of the storage
// here never blocks the write.

import { rejectIfLate } from '../../../platform/time-limit.ts'
import { storageError } from '../../internal/storage-error.ts'
import { warn } from '../../internal/warn.ts'
import type { QueueItem } from '../queue/queue-item.ts'
import type { WriteQueue } from '../queue/write-queue.ts'
import { timeLeft } from '../store/wait-record.ts'

/** Stores `item.wait`, if it has one. Never rejects. */
export async function saveWait(
  { store, settings, clientState }: WriteQueue,
  item: QueueItem,
): Promise<void> {
  if (!item.wait) return
  try {
    await rejectIfLate(settings.storageTimeout, store.setWait(item.key!, item.wait))
  } catch (thrown) {
    warn(clientState, storageError("a write's wait could not be stored for other tabs", thrown))
  }
}

/**
 * Learns of a wait that another sender has stored, and resolves to the milliseconds that are left
 * of it. A wait that this client knows already is timed by its own backoff, and gives `0`.
 */
export async function loadWait(queue: WriteQueue, item: QueueItem): Promise<number> {
  const { store, settings } = queue
  const wait = await rejectIfLate(settings.storageTimeout, store.getWait(item.key!)).catch(() => {})
  if (!wait || wait.id === item.wait?.id) return 0
  item.wait = { ...wait, at: Math.min(wait.at, Date.now()) }
  // The clock has gone back. Left as it is, the wait would start afresh for each new sender.
  if (item.wait.at < wait.at) await saveWait(queue, item)
  return timeLeft(item.wait)
}
