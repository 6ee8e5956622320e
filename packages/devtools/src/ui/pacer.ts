/** Ages, staleness and subscribers change with no event. */
const IDLE_INTERVAL = 1000
const BUSY_INTERVAL = 100
/** After a render, the page has at least this many times as long to itself. */
const REST_FACTOR = 9

/** Decides when to render: soon after a change, but never so often that the page feels it. */
export class Pacer {
  readonly #render: () => void
  #timer: ReturnType<typeof setTimeout> | undefined
  #isHurried = false
  #rest = 0

  constructor(render: () => void) {
    this.#render = render
  }

  start(): void {
    this.#schedule(false)
  }

  /** Does nothing while it is stopped. */
  hurry(): void {
    if (this.#timer !== undefined && !this.#isHurried) this.#schedule(true)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  #schedule(isHurried: boolean): void {
    this.stop()
    this.#isHurried = isHurried
    const delay = Math.max(isHurried ? BUSY_INTERVAL : IDLE_INTERVAL, this.#rest)
    this.#timer = setTimeout(() => this.#tick(), delay)
  }

  #tick(): void {
    const start = performance.now()
    try {
      if (document.visibilityState !== 'hidden') this.#render()
    } finally {
      this.#rest = (performance.now() - start) * REST_FACTOR
      if (this.#timer !== undefined) this.#schedule(false)
    }
  }
}
