import { listen, onAbort } from '../../../platform/listen.ts'
import { claimLock } from '../../internal/locks.ts'

/** The last holder of each lock that the platform does not keep. */
const holders = new Map<string, Promise<void>>()

/**
 * Runs `work` while no other tab sends. Resolves without running it if `signal` aborts first.
 *
 * In a browser the lock is the scope's. Elsewhere unrelated storages share a process, and must not
 * hold each other up, so it is that of the first write, which every sender of one queue needs.
 */
export async function withSendLock(
  { prefix, id }: { prefix: string; id: string },
  signal: AbortSignal,
  work: () => Promise<void>,
): Promise<void> {
  const name = `tidewell:${prefix}${globalThis.isSecureContext ? '' : id}`
  const release = await acquireLock(name, signal)
  // A client that has gone must not hold the lock for as long as its storage takes.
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
