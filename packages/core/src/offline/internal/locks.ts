/** The Web Locks API, where the platform has it. */
export function webLocks(): LockManager | undefined {
  return globalThis.navigator?.locks
}

interface LockClaim {
  /** What to do if another tab holds the lock: queue for it, give up, or take it away. */
  readonly ifHeld: 'wait' | 'skip' | 'steal'
  onGranted?(): void
  /** Another tab held the lock already, or has stolen it from this one. */
  onHeldElsewhere?(): void
  /** The platform has no locks, or the browser refuses them, as in a sandboxed frame. */
  onUnavailable?(): void
}

/** Asks for a lock. The returned function releases it or stops asking, and ends all callbacks. */
export function claimLock(name: string, claim: LockClaim): () => void {
  const controller = new AbortController()
  const { signal } = controller
  const options = {
    wait: { signal },
    skip: { ifAvailable: true },
    steal: { steal: true },
  }[claim.ifHeld]
  let isGranted = false

  async function hold(lock: Lock | null): Promise<void> {
    if (signal.aborted) return
    if (!lock) return claim.onHeldElsewhere?.()
    isGranted = true
    const released = new Promise((resolve) => signal.addEventListener('abort', resolve))
    claim.onGranted?.()
    await released
  }

  const request = async () => webLocks()!.request(name, options, hold)
  request().catch((thrown) => {
    if (signal.aborted) return
    if (isGranted || thrown?.name === 'AbortError') claim.onHeldElsewhere?.()
    else claim.onUnavailable?.()
  })
  return () => controller.abort()
}
