/**
 * The panel renders this often even with no event, since ages, staleness and subscribers change
 * silently.
 */
const IDLE_INTERVAL = 1000
const BUSY_INTERVAL = 100
/** The pause after a render is at least this many times as long as the render took. */
const PAUSE_FACTOR = 9

/** Decides when to render: soon after a change, but never so often that the page feels it. */
export class RenderScheduler {
  readonly #render: () => void
  #timer: ReturnType<typeof setTimeout> | undefined
  #isSoon = false
  #minDelay = 0

  constructor(render: () => void) {
    this.#render = render
  }

  start(): void {
    this.#schedule(false)
  }

  /** Brings the next render forward. Does nothing while the scheduler is stopped. */
  renderSoon(): void {
    if (this.#timer !== undefined && !this.#isSoon) this.#schedule(true)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  #schedule(isSoon: boolean): void {
    this.stop()
    this.#isSoon = isSoon
    const delay = Math.max(isSoon ? BUSY_INTERVAL : IDLE_INTERVAL, this.#minDelay)
    this.#timer = setTimeout(() => this.#tick(), delay)
  }

  #tick(): void {
    const start = performance.now()
    try {
      if (document.visibilityState !== 'hidden') this.#render()
    } finally {
      this.#minDelay = (performance.now() - start) * PAUSE_FACTOR
      if (this.#timer !== undefined) this.#schedule(false)
    }
  }
}
