// Visibility, focus and connectivity: what the app has reported, or else what the platform says.

import { listen, stopAll } from './listen.ts'
import { doNothing } from './timer.ts'

/** What `setAppState` takes. `null` means unknown, and leaves that field to the platform. */
export interface AppState {
  /** While `false`, polls pause. Turning `false` makes `persist` write what it has. */
  isVisible?: boolean | null | undefined
  /** Turning `true`, like `isVisible`, refetches stale queries and wakes the outbox. */
  isFocused?: boolean | null | undefined
  /**
   * Turning `true` refetches stale queries, and ends the backoff of requests, streams and the
   * outbox.
   */
  isOnline?: boolean | null | undefined
}

/** What the app has reported through `setAppState`. */
export const reported: AppState = {}

/** A dummy event target, under which `listen` and `emit` keep the listeners of `setAppState`. */
export const APP = {
  addEventListener: doNothing,
  removeEventListener: doNothing,
} as unknown as EventTarget

/** Listens for a change that `setAppState` reports. Returns a function that stops listening. */
export function onReported(type: 'focus' | 'hide' | 'online', callback: () => void): () => void {
  // On a server, a listener would keep its client from being collected.
  return globalThis.window || Object.keys(reported).length ? listen(APP, type, callback) : doNothing
}

export function isOffline(): boolean {
  return (reported.isOnline ?? globalThis.navigator?.onLine) === false
}

/**
 * Listens for the network's return in a page, a worker or an app. Returns a function that stops
 * listening.
 */
export function onOnline(callback: () => void): () => void {
  return stopAll([
    listen(globalThis.window ?? globalThis, 'online', callback),
    onReported('online', callback),
  ])
}
