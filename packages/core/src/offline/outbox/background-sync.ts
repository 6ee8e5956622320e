import type { Store } from '../../client/store.ts'
import { toRequestError } from '../../request/request-error.ts'
import { warn } from '../warn.ts'

interface Registration extends ServiceWorkerRegistration {
  sync?: { register(tag: string): Promise<void> }
}

/** Asks the browser, if it can, to wake the service worker when the network is back. */
export function registerSync(store: Store, tag: string): void {
  register(tag).catch((thrown: unknown) => warn(store, toRequestError(thrown, 'Background Sync')))
}

async function register(tag: string): Promise<void> {
  const registration: Registration | undefined = await globalThis.navigator?.serviceWorker?.ready
  await registration?.sync?.register(tag)
}
