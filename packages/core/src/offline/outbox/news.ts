// What one queue tells the others: in this realm directly, and in other tabs and workers through a
// channel. A queue heeds only the keys that it knows, so other storages and scopes are unaffected.

import type { Outcome } from '../../mutation/write.ts'
import { openChannel } from '../open-channel.ts'
import { fromPlainError, type PlainError } from '../plain-error.ts'
import type { WaitRecord } from './wait-record.ts'

export type News =
  /** `isLeft` if its client has gone, and will not send it. */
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

export interface Listener {
  hear(news: News): void
}

/** A release whose messages an earlier one would misread must change this name. */
const CHANNEL = 'tidewell-outbox-1'

/** Weak, so that a server can drop a client without `dispose()`. */
const listeners = new Set<WeakRef<Listener>>()
let collected: FinalizationRegistry<WeakRef<Listener>> | undefined
let channel: BroadcastChannel | undefined

/** Returns the way to stop. */
export function subscribe(listener: Listener): () => void {
  const reference = new WeakRef(listener)
  listeners.add(reference)
  if (globalThis.FinalizationRegistry) collected ??= new FinalizationRegistry(forget)
  collected?.register(listener, reference)
  channel ??= open()
  return () => forget(reference)
}

/** Tells everyone but `source`. */
export function publish(news: News, source?: Listener): void {
  const outlet = channel ?? open()
  try {
    outlet?.postMessage(news)
  } catch {
    // The data cannot be cloned. A tab that misses a write's end asks the server itself.
  }
  if (outlet !== channel) outlet?.close()
  tell(news, source)
}

function open(): BroadcastChannel | undefined {
  try {
    return openChannel<News>(CHANNEL, tell)
  } catch {
    // The storage alone keeps the tabs in order.
    return undefined
  }
}

function forget(reference: WeakRef<Listener>): void {
  listeners.delete(reference)
  if (listeners.size) return
  channel?.close()
  channel = undefined
}

function tell(news: News, source?: Listener): void {
  for (const reference of Array.from(listeners)) {
    const listener = reference.deref()
    if (listener !== source && listeners.has(reference)) listener?.hear(news)
  }
}

export function toOutcome({ data, error }: Extract<News, { type: 'ended' }>): Outcome {
  return error ? { data: undefined, error: fromPlainError(error) } : { data, error: null }
}
