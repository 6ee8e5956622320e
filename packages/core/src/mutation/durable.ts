// All that a mutation knows of the `outbox` plugin.

import { throwUsageError } from '../checks/assert-option.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Extension } from '../client/extension.ts'
import type { AnyMutation, PreparedWrite } from './prepare-write.ts'

/** What a mutation tells the outbox about a write, once its optimistic patches are showing. */
export interface WriteContext {
  /** Resolves when the writes before it in its `queue` have left. Absent if there are none. */
  readonly turn: Promise<void> | undefined
  /** The signatures of the entries that the write patches. */
  readonly patched: readonly string[]
  /** Sets the mutation's status to `queued` or `pending`. */
  show(isQueued: boolean): void
}

/**
 * Hands a write to the outbox, and throws if it cannot be stored. The returned function stores and
 * sends the write. Call it before the next microtask, or not at all.
 */
export type AcceptWrite = (
  write: PreparedWrite,
  options: AnyMutation,
  input: unknown,
) => (context: WriteContext) => Promise<unknown>

export interface OutboxExtension extends Extension {
  readonly acceptWrite?: AcceptWrite
}

/** The client's outbox, if it has that plugin. */
export function findOutbox(clientState: ClientState): AcceptWrite | undefined {
  const extensions: OutboxExtension[] = clientState.extensions
  return extensions.find((each) => each.acceptWrite)?.acceptWrite
}

export function outboxOf(clientState: ClientState): AcceptWrite {
  return (
    findOutbox(clientState) ?? throwUsageError('`durable` must be used with the outbox() plugin')
  )
}
