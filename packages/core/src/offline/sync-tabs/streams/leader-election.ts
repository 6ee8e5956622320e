import { startTimer } from '../../../platform/timer.ts'
import { claimLock } from '../../internal/locks.ts'
import { watchPageLifecycle } from '../page-lifecycle.ts'

/** A leader that has been silent for this long is asked for a sign of life. */
const SILENCE_TIMEOUT = 3000
/** It answers from a message and not a timer, which a hidden page would slow down. */
const PING_TIMEOUT = 3000
/** A lock can arrive before the old leader's last message, which may say that the work is over. */
const HANDOVER_DELAY = 100

interface Candidate {
  /** Does the work for all tabs, until `signal` is aborted. */
  lead(signal: AbortSignal): void
  /** Asks the leader to say something. */
  ping(): void
  /** Whether it has heard from a leader. */
  hasFollowed(): boolean
  /** There are no locks after all, and `lead` will be for this tab only. */
  onNoLocks(): void
}

/** Keeps exactly one of the tabs that want some work doing it. */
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

  /** Gives up the lead, if it has it, and joins the end of the line. */
  joinQueue(): void {
    this.#claim('wait')
    this.#candidate.ping()
    this.#watch()
  }

  /** The leader has spoken. */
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

  /** A leader that hangs, or is frozen without being told, keeps its lock. */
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

  /** All followers notice together. A second lock lets one act, or each would depose the last. */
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
