import type { Entry } from '../client/cache/entry.ts'
import type { ClientState } from '../client/client-state.ts'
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

/** Whatever runs a model. The model calls `publish` when its state may have changed. */
export interface Publisher {
  publish(): void
}

/** How a handle's own methods, such as `refetch`, reach its model. */
export interface ModelAccess<Own> {
  /** The model, after applying the latest value of a store of options. */
  current(): Own
}

/** What sets one kind of handle apart. A React hook runs it directly, with no atom between. */
export interface HandleKind<Own extends Model<unknown, any>, Methods = unknown> {
  createModel(clientState: ClientState, publisher: Publisher): Own
  createMethods?(access: ModelAccess<Own>): Methods
}
