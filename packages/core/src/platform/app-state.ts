// Visibility, focus and connectivity: what the app has reported, or else what the platform says.

import { listen, stopAll } from './listen.ts'
import { doNothing } from './timer.ts'

/** `null` is for what is not known, and leaves that to the platform. */
export interface AppState {
  /** While `false`, polls pause. Turning `false` makes `persist` write what it has. */
  isVisible?: boolean | null | undefined
  /** Turning `true`, like `isVisible`, refetches stale queries and wakes the outbox. */
  isFocused?: boolean | null | undefined
  /** Turning `true` refetches stale queries, and ends the backoff of requests, streams and the outbox. */
  isOnline?: boolean | null | undefined
}

export const reported: AppState = {}

/** Stands for the app in `listen` and `emit`. */
export const APP = {
  addEventListener: doNothing,
  removeEventListener: doNothing,
} as unknown as EventTarget

/** Listens to what `setAppState` reports. Returns the way to stop. */
export function onReported(type: 'focus' | 'hide' | 'online', callback: () => void): () => void {
  // On a server, a listener would keep its client from being collected.
  return globalThis.window || Object.keys(reported).length ? listen(APP, type, callback) : doNothing
}

export function isOffline(): boolean {
  return (reported.isOnline ?? globalThis.navigator?.onLine) === false
}

/** Listens for the network's return, in a page, a worker or an app. Returns the way to stop. */
export function onOnline(callback: () => void): () => void {
  return stopAll([
    listen(globalThis.window ?? globalThis, 'online', callback),
    onReported('online', callback),
  ])
}
