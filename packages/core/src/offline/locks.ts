export function webLocks(): LockManager | undefined {
  return globalThis.navigator?.locks
}

interface Claim {
  /** How to take it if another tab has it: queue, give up, or take it away. */
  readonly ifHeld: 'wait' | 'leave' | 'steal'
  onGranted?(): void
  /** Another tab has it: it had it already, or it has stolen it. */
  onDenied?(): void
  /** There are no locks here, or the browser refuses them, as in a sandboxed frame. */
  onRefused?(): void
}

/** Asks for a lock. Returns the way to release it or to stop asking, after which nothing is called. */
export function claimLock(name: string, claim: Claim): () => void {
  const controller = new AbortController()
  const { signal } = controller
  const options = {
    wait: { signal },
    leave: { ifAvailable: true },
    steal: { steal: true },
  }[claim.ifHeld]
  let isGranted = false

  async function hold(lock: Lock | null): Promise<void> {
    if (signal.aborted) return
    if (!lock) return claim.onDenied?.()
    isGranted = true
    const released = new Promise((resolve) => signal.addEventListener('abort', resolve))
    claim.onGranted?.()
    await released
  }

  const request = async () => webLocks()!.request(name, options, hold)
  request().catch((thrown) => {
    if (signal.aborted) return
    if (isGranted || thrown?.name === 'AbortError') claim.onDenied?.()
    else claim.onRefused?.()
  })
  return () => controller.abort()
}
