import { listen, onAbort } from '../../../platform/listen.ts'
import { claimLock } from '../../internal/locks.ts'

/**
 * Where there are no Web Locks: for each lock, a promise that its last claimant has released it.
 */
const holders = new Map<string, Promise<void>>()

/**
 * Runs `work` while no other tab sends. Resolves without running it if `signal` aborts first.
 *
 * In a browser there is one lock for each scope. On a server, unrelated storages share a process
 * and must not block each other, so the lock is named after the queue's first write.
 */
export async function withSendLock(
  { prefix, id }: { prefix: string; id: string },
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const name = `tidewell:${prefix}${globalThis.isSecureContext ? '' : id}`
  const release = await acquireLock(name, signal)
  // A closed session releases the lock at once, without waiting for a slow storage.
  const stop = onAbort(signal, release)
  try {
    if (!signal.aborted) await work()
  } finally {
    stop()
    release()
  }
}

type Release = () => void

/** Waits for a lock, or for `signal` to abort. Resolves to the way to release it. */
export function acquireLock(name: string, signal: AbortSignal): Promise<Release> {
  return new Promise((resolve) => {
    const release = claimLock(name, {
      ifHeld: 'wait',
      onGranted: () => finish(release),
      onUnavailable: () => finish(acquireInRealm(name)),
    })
    const stop = listen(signal, 'abort', () => finish(release))
    function finish(result: Release | Promise<Release>): void {
      stop()
      resolve(result)
    }
  })
}

async function acquireInRealm(name: string): Promise<Release> {
  const earlier = holders.get(name)
  let release!: Release
  const held = new Promise<void>((resolve) => (release = resolve))
  holders.set(name, held)
  await earlier
  return () => {
    if (holders.get(name) === held) holders.delete(name)
    release()
  }
}
