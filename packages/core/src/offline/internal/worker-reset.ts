/** The `type` of the message with which a page tells its service worker of a logout. */
export const RESET_MESSAGE = 'tidewell:reset'

/** Unlike a channel, a message wakes a worker that has been stopped. */
export function tellWorkerOfReset(): void {
  tell().catch(() => {
    // A page that may not have a worker has none to tell.
  })
}

async function tell(): Promise<void> {
  const registration = await globalThis.navigator?.serviceWorker?.getRegistration()
  registration?.active?.postMessage({ type: RESET_MESSAGE })
}
