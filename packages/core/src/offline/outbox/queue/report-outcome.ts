// Tells the app what became of a write.

import type { ClientState } from '../../../client/client-state.ts'
import { barePath } from '../../../errors/bare-path.ts'
import { createError } from '../../../errors/request-error.ts'
import type { WriteOutcome } from '../../../mutation/write.ts'
import { notifySafely } from '../../../platform/notify-safely.ts'
import type { OutboxSettings } from '../options.ts'
import { identityOf, type WriteRecord } from '../store/record.ts'
import { invalidateStored } from '../store/stored-filters.ts'
import type { QueueItem } from './queue-item.ts'

export function reportOutcome(
  clientState: ClientState,
  settings: OutboxSettings,
  item: QueueItem,
  outcome: WriteOutcome,
): void {
  const { record, mutateCall, view } = item
  const { data, error } = outcome
  if (mutateCall) mutateCall.settle(outcome)
  else if (record) applyOutcomeToCache(clientState, record, outcome)
  if (!item.key || error?.kind === 'aborted') return
  if (error) notifySafely(() => settings.onError?.(error, view))
  else notifySafely(() => settings.onSuccess?.(data, view))
}

/**
 * For a write whose mutation is in another tab or an earlier visit: does what that would have done.
 */
function applyOutcomeToCache(
  clientState: ClientState,
  record: WriteRecord,
  { error }: WriteOutcome,
): void {
  const { patched: patches, invalidates } = record
  const subject = identityOf(clientState.defaults, record)
  const patched = patches.map((signature) => ({ signature }))
  invalidateStored(clientState, error ? patched : [...patched, ...invalidates])
  const status = error ? 'error' : 'success'
  clientState.events.emit(subject, { type: 'write', id: ++clientState.tick, status, patches })
  if (error && error.kind !== 'aborted')
    clientState.events.fail(
      subject,
      error,
      record.request.options.meta ?? clientState.defaults.meta,
    )
}

export function abortedOutcome({ record }: QueueItem, reason: string): WriteOutcome {
  return { data: undefined, error: createError(record && labelOf(record), 'aborted', reason) }
}

export function labelOf({ request: { method, href } }: WriteRecord): string {
  return `${method} ${barePath(href)}`
}
