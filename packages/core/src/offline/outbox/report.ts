// Telling the app what became of a write.

import type { Store } from '../../client/store.ts'
import { notify } from '../../http/notify.ts'
import type { Outcome } from '../../mutation/write.ts'
import { failure } from '../../request/request-error.ts'
import { barePath } from '../../request/url.ts'
import type { Item } from './item.ts'
import type { Settings } from './options.ts'
import { identityOf, type WriteRecord } from './record.ts'
import { invalidateStored } from './stored-filters.ts'

export function report(store: Store, settings: Settings, item: Item, outcome: Outcome): void {
  const { record, caller, view } = item
  const { data, error } = outcome
  if (caller) caller.settle(outcome)
  else if (record) standInForCaller(store, record, outcome)
  if (!item.key || error?.kind === 'aborted') return
  if (error) notify(() => settings.onError?.(error, view))
  else notify(() => settings.onSuccess?.(data, view))
}

/** Does to the cache what the write's own mutation would have done. */
function standInForCaller(store: Store, record: WriteRecord, { error }: Outcome): void {
  const { patched: patches, invalidates } = record
  const subject = identityOf(store.defaults, record)
  const patched = patches.map((signature) => ({ signature }))
  invalidateStored(store, error ? patched : [...patched, ...invalidates])
  const status = error ? 'error' : 'success'
  store.events.emit(subject, { type: 'write', id: ++store.clock, status, patches })
  if (error && error.kind !== 'aborted')
    store.events.fail(subject, error, record.request.options.meta ?? store.defaults.meta)
}

export function aborted({ record }: Item, reason: string): Outcome {
  return { data: undefined, error: failure(record && labelOf(record), 'aborted', reason) }
}

export function labelOf({ request: { method, href } }: WriteRecord): string {
  return `${method} ${barePath(href)}`
}
