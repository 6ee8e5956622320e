import type { KeyValueStorage } from '../../../storage/storage.ts'

/** A `set`, or with no value a `delete`. */
interface StorageWrite {
  readonly value: unknown
  readonly ttl: number | undefined
  hasFinished?: boolean
}

/** What is known of a key while calls on it are in progress. */
interface KeyState {
  openCalls: number
  latestChange?: StorageWrite
}

/** Handles a failed write. It resolves if it got `retry` to work, and otherwise rejects. */
type Recover = (failure: unknown, retry: () => Promise<void>) => Promise<void>

/**
 * Wraps a storage so that the last change to a key wins, in whatever order the back end finishes.
 *
 * No call waits for another, because a closing page has no time to wait and the other call may
 * hang. When a change finishes after a later one, the later one is made again.
 */
export class LastWriteWinsStorage {
  readonly #storage: KeyValueStorage
  readonly #keyStates = new Map<string, KeyState>()
  readonly #changes = new Map<Promise<unknown>, string>()

  constructor(storage: KeyValueStorage) {
    this.#storage = storage
  }

  /**
   * Calls `use` with a function that gives the value or throws what the storage threw. It is a
   * callback so that no change can come between the reading and the use.
   */
  read<Result>(key: string, use: (value: () => unknown) => Result): Promise<Result> {
    return this.#withKeyState(key, async (state) => {
      const before = state.latestChange
      const [result] = await Promise.allSettled(this.isChanging(key) ? [] : [this.#get(key)])
      return use(() => {
        if (state.latestChange !== before || !result) return state.latestChange?.value
        if (result.status === 'rejected') throw result.reason
        return result.value
      })
    })
  }

  set(key: string, value: unknown, ttl?: number, recover?: Recover): Promise<void> {
    const done = this.#withKeyState(key, (state) =>
      this.#change(key, state, { value, ttl }, recover),
    )
    const settled: Promise<unknown> = done.catch(() => {}).then(() => this.#changes.delete(settled))
    this.#changes.set(settled, key)
    return done
  }

  delete(key: string): Promise<void> {
    return this.set(key, undefined)
  }

  isChanging(key: string): boolean {
    const latestChange = this.#keyStates.get(key)?.latestChange
    return !!latestChange && !latestChange.hasFinished
  }

  /** The stored keys, and those that are still being written. */
  async keys(): Promise<string[]> {
    const changing = [...this.#changes.values()]
    return [...new Set([...changing, ...(await this.#storage.keys())])]
  }

  /** Resolves when the changes begun so far have ended. */
  async settled(): Promise<void> {
    await Promise.all(this.#changes.keys())
  }

  async #get(key: string): Promise<unknown> {
    return this.#storage.get(key)
  }

  async #change(
    key: string,
    state: KeyState,
    change: StorageWrite,
    recover?: Recover,
  ): Promise<void> {
    state.latestChange = change
    const attempt = async () => {
      if (state.latestChange !== change) return
      if (change.value === undefined) await this.#storage.delete(key)
      else await this.#storage.set(key, change.value, { ttl: change.ttl })
    }
    try {
      await (recover ? attempt().catch((failure) => recover(failure, attempt)) : attempt())
    } catch (failure) {
      // The write failed, so the key's old value would be mistaken for the current one.
      if (state.latestChange === change && change.value !== undefined)
        this.delete(key).catch(() => {})
      throw failure
    } finally {
      change.hasFinished = true
    }
    const { latestChange } = state
    // A later delete may have reached the back end before this write, though it has not resolved
    // yet.
    const mayBeRevived = latestChange.value === undefined && change.value !== undefined
    if (latestChange !== change && (latestChange.hasFinished || mayBeRevived))
      await this.set(key, latestChange.value, latestChange.ttl)
  }

  async #withKeyState<Result>(
    key: string,
    work: (state: KeyState) => Promise<Result>,
  ): Promise<Result> {
    const state = this.#keyStates.get(key) ?? { openCalls: 0 }
    this.#keyStates.set(key, state)
    state.openCalls++
    try {
      return await work(state)
    } finally {
      if (!--state.openCalls) this.#keyStates.delete(key)
    }
  }
}
