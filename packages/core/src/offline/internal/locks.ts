export function webLocks(): LockManager | undefined {
  return globalThis.navigator?.locks
}

interface LockClaim {
  /** How to take it if another tab has it: queue, give up, or take it away. */
  readonly ifHeld: 'wait' | 'skip' | 'steal'
  onGranted?(): void
  /** Another tab has it: it had it already, or it has stolen it. */
  onHeldElsewhere?(): void
  /** There are no locks here, or the browser refuses them, as in a sandboxed frame. */
  onUnavailable?(): void
}

/** Asks for a lock. Returns the way to release it or to stop asking, after which nothing is called. */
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
