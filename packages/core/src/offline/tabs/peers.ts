import { settlesInTime } from '../../platform/time-limit.ts'
import type { Link } from './link.ts'
import { claimLock, webLocks } from '../locks.ts'
import { watchPageLife } from './page-life.ts'

/** Without locks to list them, a new tab gives the others this long to speak up. */
const ROLL_CALL = 50

/** Which other tabs are running, so that a tab on its own waits for nobody. */
export class Peers {
  readonly ids = new Set<string>()
  readonly #link: Link
  readonly #signal: AbortSignal
  #census: Promise<void> | undefined
  #isCounted = false
  #release: (() => void) | undefined

  constructor(link: Link, signal: AbortSignal) {
    this.#link = link
    this.#signal = signal
    link.onAny(({ type, from, era }) => {
      if (type === 'bye') this.ids.delete(from)
      else this.ids.add(from)
      if (type === 'hello') link.post({ type: 'here' })
      // Whatever removal it has missed came before it had anything to remove.
      if (type === 'here') link.enterEra(era)
    })
    const stop = watchPageLife(
      () => this.#leave(),
      () => this.#enter(),
    )
    signal.addEventListener('abort', () => {
      stop()
      this.#leave()
    })
    this.#enter()
  }

  /** Resolves when `ids` has the tabs that were open before this one. `undefined` once it has. */
  census(): Promise<void> | undefined {
    if (this.#isCounted) return undefined
    return (this.#census ??= this.#count().then(() => void (this.#isCounted = true)))
  }

  async #count(): Promise<void> {
    const prefix = `${this.#link.name}:tab:`
    try {
      const { held = [] } = await webLocks()!.query()
      for (const { name } of held)
        if (name?.startsWith(prefix)) this.ids.add(name.slice(prefix.length))
      this.ids.delete(this.#link.id)
    } catch {
      // In two halves, since a page that is busy starting up hears nothing during the first.
      for (let half = 0; half < 2 && !this.ids.size && !this.#signal.aborted; half++)
        await settlesInTime(ROLL_CALL / 2, new Promise(() => {}), this.#signal)
    }
  }

  #enter(): void {
    this.#release = claimLock(`${this.#link.name}:tab:${this.#link.id}`, { ifHeld: 'wait' })
    this.#link.post({ type: 'hello' })
  }

  #leave(): void {
    this.#release?.()
    this.#link.post({ type: 'bye' })
  }
}
