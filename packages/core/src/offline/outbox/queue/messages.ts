// The messages between outboxes: passed directly within a page, and through a `BroadcastChannel` to
// other tabs and workers. A queue ignores keys that it does not know, such as another scope's.

import type { WriteOutcome } from '../../../mutation/write.ts'
import { openChannel } from '../../internal/open-channel.ts'
import { fromPlainError, type PlainError } from '../../internal/plain-error.ts'
import type { WaitRecord } from '../store/wait-record.ts'

export type OutboxMessage =
  /** `isLeft` says that the client which stored the write has gone, and will not send it. */
  | { type: 'stored'; key: string; isLeft: boolean }
  | { type: 'sending'; key: string }
  | {
      type: 'failed'
      key: string
      error: PlainError
      /** The milliseconds that the server asked for. */
      wait: number | undefined
      waitRecord?: WaitRecord | undefined
      /** Absent if the sender is of a release that does not announce `sending`. */
      mayHaveArrived?: boolean
    }
  | { type: 'ended'; key: string; data: unknown; error: PlainError | null }
  | { type: 'wiped'; keys: string[] }

export interface OutboxListener {
  onMessage(message: OutboxMessage): void
}

/** A release whose messages an earlier one would misread must change this name. */
const CHANNEL = 'tidewell-outbox-1'

/** Weak, so that a server can drop a client without `dispose()`. */
const listeners = new Set<WeakRef<OutboxListener>>()
let collected: FinalizationRegistry<WeakRef<OutboxListener>> | undefined
let channel: BroadcastChannel | undefined

/** Listens to the other outboxes. Returns the way to stop. */
export function subscribe(listener: OutboxListener): () => void {
  const reference = new WeakRef(listener)
  listeners.add(reference)
  if (globalThis.FinalizationRegistry) collected ??= new FinalizationRegistry(forget)
  collected?.register(listener, reference)
  channel ??= open()
  return () => forget(reference)
}

/** Sends a message to every listener but `source`. */
export function publish(message: OutboxMessage, source?: OutboxListener): void {
  const sendingChannel = channel ?? open()
  try {
    sendingChannel?.postMessage(message)
  } catch {
    // The data cannot be cloned. A tab that misses a write's end asks the server itself.
  }
  if (sendingChannel !== channel) sendingChannel?.close()
  deliver(message, source)
}

function open(): BroadcastChannel | undefined {
  try {
    return openChannel<OutboxMessage>(CHANNEL, deliver)
  } catch {
    // Without a channel, the storage alone keeps the tabs' writes in order.
    return undefined
  }
}

function forget(reference: WeakRef<OutboxListener>): void {
  listeners.delete(reference)
  if (listeners.size) return
  channel?.close()
  channel = undefined
}

function deliver(message: OutboxMessage, source?: OutboxListener): void {
  for (const reference of Array.from(listeners)) {
    const listener = reference.deref()
    if (listener !== source && listeners.has(reference)) listener?.onMessage(message)
  }
}

export function toOutcome({
  data,
  error,
}: Extract<OutboxMessage, { type: 'ended' }>): WriteOutcome {
  return error ? { data: undefined, error: fromPlainError(error) } : { data, error: null }
}
