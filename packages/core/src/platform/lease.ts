// Cloudflare Workers drop the timers and I/O of an incoming request once it has been answered or
// its caller has disconnected. No promise settles and no `finally` runs, so shared state is never
// told that the work has ended. Workers also fail a request that only waits for another's work.

const RENEW_INTERVAL = 100
/**
 * A lease that is not renewed for this long is lost. It allows for a busy isolate's late timers.
 */
const LOST_AFTER = 1000

/**
 * Whether this is Cloudflare's runtime, where work and I/O objects belong to one incoming request.
 */
export function isWorkerd(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}

/**
 * Shows that the incoming request which began some work is still running. On Workers a timer renews
 * the lease, and is dropped along with that request. Elsewhere a lease has no timer and is never
 * lost.
 */
export class Lease {
  #renewedAt = Infinity
  #isEnded = false

  constructor(onRenew?: () => void) {
    const renew = () => {
      if (this.#isEnded) return
      this.#renewedAt = Date.now()
      // The timer is never cleared, since `end` may be called from another incoming request.
      setTimeout(() => {
        renew()
        if (!this.#isEnded) onRenew?.()
      }, RENEW_INTERVAL)
    }
    if (isWorkerd()) renew()
  }

  get isLost(): boolean {
    return !this.#isEnded && Date.now() - this.#renewedAt > LOST_AFTER
  }

  lose(): void {
    this.#renewedAt = -Infinity
  }

  end(): void {
    this.#isEnded = true
  }
}

/** Waits for `work`, which must not reject. Resolves to `undefined` if its lease is lost first. */
export function unlessLost<Result>(
  lease: Lease,
  work: Promise<Result>,
): Promise<Result | undefined> {
  if (!isWorkerd()) return work
  return new Promise((resolve) => {
    const finish = (result?: Result) => {
      own.end()
      resolve(result)
    }
    const own = new Lease(() => lease.isLost && finish())
    // Newer runtimes reject a wait for a promise whose request has ended.
    work.then(finish, () => {
      lease.lose()
      finish()
    })
  })
}
