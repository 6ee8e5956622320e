import type { Entry } from '../client/cache/entry.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'

/** Gives a new entry, outside the cache, that holds what a server's HTML shows for a request. */
export type ReadServerEntry = (resolved: ResolvedQuery, isActive: boolean) => Entry

/** Options that have been checked but not applied. Making and reading one changes nothing. */
export interface Draft<State> {
  /** The state that these options show once they are applied and the handle has a listener. */
  read(): State
  /** The state in a server's HTML. Without this, `read` gives the same everywhere at first. */
  replay?(recall: ReadServerEntry): State
  commit(): void
}

/** The logic behind one kind of handle. */
export interface Model<State, Options> {
  /** The same object until something changes. */
  read(): State
  draft(options: Options): Draft<State>
  start(): void
  stop(): void
}
