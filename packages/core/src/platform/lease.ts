// Cloudflare Workers drop the timers and I/O of an incoming request once it has been answered or
// its caller has hung up. No promise settles and no `finally` runs, so shared state cannot count on
// hearing that such work has ended. They also fail a request that only waits for another's work.

const BEAT = 100
/** Long enough for a busy isolate to get round to a timer. */
const LAPSE = 1000

/** Whether work can be dropped in this way, and I/O objects belong to one incoming request. */
export function isWorkerd(): boolean {
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
}

/**
 * Shows others that the code which began some work is still running. On Workers a timer renews it,
 * and is dropped along with that code. Anywhere else it has no timer, and is never lost.
 */
export class Lease {
  #renewedAt = Infinity
  #isEnded = false

  constructor(onBeat?: () => void) {
    const beat = () => {
      if (this.#isEnded) return
      this.#renewedAt = Date.now()
      // Left to run out, since the lease may be ended from another incoming request.
      setTimeout(() => {
        beat()
        if (!this.#isEnded) onBeat?.()
      }, BEAT)
    }
    if (isWorkerd()) beat()
  }

  get isLost(): boolean {
    return !this.#isEnded && Date.now() - this.#renewedAt > LAPSE
  }

  lose(): void {
    this.#renewedAt = -Infinity
  }

  end(): void {
    this.#isEnded = true
  }
}

/** Waits for leased work that never rejects. Gives `undefined` if the lease is lost. */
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
