/** The `type` of the message with which a page tells its service worker of a logout. */
export const RESET_MESSAGE = 'tidewell:reset'

/** Uses `postMessage`, which wakes a stopped service worker as a `BroadcastChannel` does not. */
export async function tellWorkerOfReset(): Promise<void> {
  try {
    const registration = await globalThis.navigator?.serviceWorker?.getRegistration()
    registration?.active?.postMessage({ type: RESET_MESSAGE })
  } catch {
    // A page that is forbidden a service worker has none to tell.
  }
}
