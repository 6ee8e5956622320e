import { settlesInTime } from '../../../platform/time-limit.ts'
import { claimLock, webLocks } from '../../internal/locks.ts'
import { watchPageLifecycle } from '../page-lifecycle.ts'
import type { TabChannel } from './tab-channel.ts'

/** Where locks cannot list the open tabs, a new tab waits this long for answers to its `hello`. */
const HELLO_TIMEOUT = 50

/** Which other tabs are running, so that a tab on its own waits for nobody. */
export class Peers {
  readonly ids = new Set<string>()
  readonly #channel: TabChannel
  readonly #signal: AbortSignal
  #listing: Promise<void> | undefined
  #isListed = false
  #release: (() => void) | undefined

  constructor(channel: TabChannel, signal: AbortSignal) {
    this.#channel = channel
    this.#signal = signal
    channel.onAny(({ type, from, era }) => {
      if (type === 'bye') this.ids.delete(from)
      else this.ids.add(from)
      if (type === 'hello') channel.post({ type: 'here' })
      // This tab is new, so the removals that it has missed cannot concern any of its data.
      if (type === 'here') channel.enterEra(era)
    })
    const stop = watchPageLifecycle(
      () => this.#leave(),
      () => this.#enter(),
    )
    signal.addEventListener('abort', () => {
      stop()
      this.#leave()
    })
    this.#enter()
  }

  /**
   * Resolves when `ids` has the tabs that were open before this one. Gives `undefined` after that.
   */
  whenListed(): Promise<void> | undefined {
    if (this.#isListed) return undefined
    return (this.#listing ??= this.#listPeers().then(() => void (this.#isListed = true)))
  }

  async #listPeers(): Promise<void> {
    const prefix = `${this.#channel.name}:tab:`
    try {
      const { held = [] } = await webLocks()!.query()
      for (const { name } of held)
        if (name?.startsWith(prefix)) this.ids.add(name.slice(prefix.length))
      this.ids.delete(this.#channel.id)
    } catch {
      // Waits twice, since a page that is busy starting up may receive nothing during the first
      // wait.
      for (let half = 0; half < 2 && !this.ids.size && !this.#signal.aborted; half++)
        await settlesInTime(HELLO_TIMEOUT / 2, new Promise(() => {}), this.#signal)
    }
  }

  #enter(): void {
    this.#release = claimLock(`${this.#channel.name}:tab:${this.#channel.id}`, { ifHeld: 'wait' })
    this.#channel.post({ type: 'hello' })
  }

  #leave(): void {
    this.#release?.()
    this.#channel.post({ type: 'bye' })
  }
}
