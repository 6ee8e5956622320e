import type { Entry } from '../client/cache/entry.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'

/** Returns a new entry, outside the cache, that holds what a server's HTML shows for a request. */
export type ReadServerEntry = (resolved: ResolvedQuery, isActive: boolean) => Entry

/** Options that have been checked but not applied. Making or reading a draft changes nothing. */
export interface Draft<State> {
  /** The state that these options show once they are applied and the handle has a listener. */
  read(): State
  /**
   * The state that a server's HTML shows. It is left out if `read` starts the same on both sides.
   */
  readServerState?(readServerEntry: ReadServerEntry): State
  commit(): void
}

/** The logic behind one kind of handle. */
export interface Model<State, Options> {
  /** The current state, which stays the same object until something changes. */
  read(): State
  draft(options: Options): Draft<State>
  start(): void
  stop(): void
}
