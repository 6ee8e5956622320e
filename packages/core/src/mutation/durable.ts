// All that a mutation knows of the `outbox` plugin.

import type { ClientState } from '../client/client-state.ts'
import type { Extension } from '../client/extension.ts'
import { assertOption } from '../checks/assert-option.ts'
import type { AnyMutation, PreparedWrite } from './prepare-write.ts'

/** What a write knows once its patches show. */
export interface WriteContext {
  /** Resolves when the writes before it in its `queue` have left. Absent if there are none. */
  readonly turn: Promise<void> | undefined
  /** The signatures of the entries that it patches. */
  readonly patched: readonly string[]
  show(isQueued: boolean): void
}

/**
 * Throws for a write that cannot be stored. Otherwise it gives a function that stores and sends
 * the write, which must be called before the running code ends or not at all.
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
  const accept = findOutbox(clientState)
  assertOption(accept, 'durable', 'used with the outbox() plugin')
  return accept
}
