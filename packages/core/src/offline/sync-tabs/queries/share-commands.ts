import { reset } from '../../../client/end-epoch.ts'
import type { BulkAction } from '../../../client/extension.ts'
import { invalidate, remove } from '../../../client/filters/bulk-operations.ts'
import { selectEntries } from '../../../client/filters/filter.ts'
import type { Matcher } from '../../../client/filters/matcher.ts'
import {
  signaturesOutdatedBy,
  toMatcher,
  toSelection,
  type Selection,
} from '../../internal/selection.ts'
import type { Tab } from '../tab.ts'
import type { DataSharing } from './share-data.ts'

/** Repeats `invalidate`, `remove` and `reset` in the other tabs, which do not pass them on. */
export function shareCommands(tab: Tab, data: DataSharing): void {
  const { clientState, channel, removals } = tab
  const fromOtherTabs = new WeakSet<Matcher>()

  function send(type: BulkAction, selection: Selection): void {
    if (selection.signatures?.length === 0) return
    data.flush()
    const clock = channel.post({ type, selection })
    if (type === 'remove') removals.add(clock, toMatcher(clientState, selection))
  }

  /**
   * One matcher for each signature, because other plugins treat a matcher of one entry specially.
   */
  function matchersOf(selection: Selection): Matcher[] {
    const parts = selection.signatures?.map((signature) => ({ signatures: [signature] }))
    const matchers = (parts ?? [selection]).map((part) => toMatcher(clientState, part))
    for (const matcher of matchers) fromOtherTabs.add(matcher)
    return matchers
  }

  clientState.extensions.push({
    onBulk(action, matcher, entries, filter) {
      if (!fromOtherTabs.has(matcher) && !tab.relayDepth)
        send(action, toSelection(matcher, entries, filter))
    },
  })

  // A write's end invalidates the entries that it patched, without going through `onBulk`.
  clientState.events.on((event) => {
    if (event.type === 'write' && (event.status === 'success' || event.status === 'error'))
      send('invalidate', { signatures: signaturesOutdatedBy(clientState, event) })
  })

  clientState.epoch.onEnd(({ cause, ended, relayedAt }) => {
    if (cause !== 'reset' || relayedAt !== undefined) return
    const { scope: next, isPaused } = clientState.epoch
    removals.add(channel.post({ type: 'reset', next, refetch: !isPaused }, undefined, ended))
  })

  channel.on('invalidate', ({ selection, from }) => {
    for (const matcher of matchersOf(selection)) {
      const valid = selectEntries(clientState, matcher).filter((entry) => !entry.invalidatedAt)
      void invalidate(clientState, selection, matcher)
      data.noteInvalidation(valid, from)
    }
  })
  channel.on('remove', ({ selection, clock }) => {
    removals.add(clock, toMatcher(clientState, selection))
    for (const matcher of matchersOf(selection)) remove(clientState, selection, matcher)
  })
  channel.on('reset', ({ next, refetch, clock }) => {
    removals.add(clock)
    void reset(clientState, next, { refetch, relayedAt: Math.floor(clock / 1000) })
  })
}
