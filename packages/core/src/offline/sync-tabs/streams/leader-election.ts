import { startTimer } from '../../../platform/timer.ts'
import { claimLock } from '../../internal/locks.ts'
import { watchPageLifecycle } from '../page-lifecycle.ts'

/** A leader that has been silent for this long is asked for a sign of life. */
const SILENCE_TIMEOUT = 3000
/**
 * How long a leader has to answer. A hidden page slows its timers, but still answers messages at
 * once.
 */
const PING_TIMEOUT = 3000
/**
 * The lock can arrive before the old leader's last message, which may say that the work is over.
 */
const HANDOVER_DELAY = 100

interface Candidate {
  /** Does the work for all tabs, until `signal` is aborted. */
  lead(signal: AbortSignal): void
  /** Asks the leader for a sign of life. */
  ping(): void
  /** Whether this tab has heard from a leader. */
  hasFollowed(): boolean
  /** The browser has refused locks, so `lead` will work for this tab only. */
  onNoLocks(): void
}

/** Elects one leader among the tabs that want the same work done, and replaces one that stops. */
export class LeaderElection {
  readonly #name: string
  readonly #candidate: Candidate
  readonly #stopWatching: () => void
  #release: (() => void) | undefined
  #cancelTimer: (() => void) | undefined
  #releaseTakeoverLock: (() => void) | undefined
  #leading: AbortController | undefined
  #hasLock = false
  #signsOfLife = 0

  constructor(name: string, candidate: Candidate) {
    this.#name = name
    this.#candidate = candidate
    this.#stopWatching = watchPageLifecycle(
      () => this.#withdraw(),
      () => this.joinQueue(),
    )
  }

  get isLeading(): boolean {
    return !!this.#leading
  }

  /** Gives up the lead, if this tab has it, and joins the end of the queue for the lock. */
  joinQueue(): void {
    this.#claim('wait')
    this.#candidate.ping()
    this.#watch()
  }

  /** Call it for each message from the leader. */
  noteLeaderAlive(): void {
    this.#signsOfLife++
  }

  end(): void {
    this.#stopWatching()
    this.#withdraw()
  }

  #claim(ifHeld: 'wait' | 'steal'): void {
    this.#withdraw()
    this.#release = claimLock(this.#name, {
      ifHeld,
      onGranted: () => {
        this.#hasLock = true
        this.#cancelTimer?.()
        if (this.#candidate.hasFollowed()) this.#after(HANDOVER_DELAY, () => this.#lead())
        else this.#lead()
      },
      onHeldElsewhere: () => this.joinQueue(),
      onUnavailable: () => {
        this.end()
        this.#candidate.onNoLocks()
        this.#lead()
      },
    })
  }

  #lead(): void {
    this.#leading = new AbortController()
    this.#candidate.lead(this.#leading.signal)
  }

  /**
   * Watches for a silent leader, since one that hangs or is frozen without notice keeps its lock.
   */
  #watch(): void {
    const before = this.#signsOfLife
    const ifSilent = (next: () => void) => () =>
      this.#signsOfLife === before ? next() : this.#watch()
    const ask = () => {
      this.#candidate.ping()
      this.#after(
        PING_TIMEOUT,
        ifSilent(() => this.#takeOver()),
      )
    }
    this.#after(SILENCE_TIMEOUT, ifSilent(ask))
  }

  /**
   * Steals the lock. All followers notice the silence together, so a second lock lets only one
   * steal.
   */
  #takeOver(): void {
    const release = claimLock(`${this.#name}:coup`, {
      ifHeld: 'skip',
      onGranted: () => {
        this.#releaseTakeoverLock = undefined
        if (!this.#hasLock) this.#claim('steal')
        const cancel = startTimer(PING_TIMEOUT, release)
        this.#releaseTakeoverLock = () => {
          cancel()
          release()
        }
      },
      onHeldElsewhere: () => this.#hasLock || this.#watch(),
    })
    this.#releaseTakeoverLock = release
  }

  #after(delay: number, callback: () => void): void {
    this.#cancelTimer = startTimer(delay, callback)
  }

  #withdraw(): void {
    this.#leading?.abort()
    this.#leading = undefined
    this.#hasLock = false
    this.#cancelTimer?.()
    this.#releaseTakeoverLock?.()
    this.#release?.()
  }
}
