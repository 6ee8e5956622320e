// Most entries have one observer, and a `Set` for it would take nearly as much memory as the entry.
// So the first is kept in a field, until there is a second.

import { hasKeyChanged } from '../options/reactive-options.ts'
import type { ResolvedQuery } from '../options/resolve-query.ts'
import type { Entry, Observer } from './entry.ts'

export function observersOf({ onlyObserver, manyObservers }: Entry): ReadonlySet<Observer> {
  return manyObservers ?? new Set(onlyObserver && [onlyObserver])
}

export function isObserved({ onlyObserver, manyObservers }: Entry): boolean {
  return !!(onlyObserver ?? manyObservers?.size)
}

export function addObserver(entry: Entry, observer: Observer): void {
  if (entry.onlyObserver) entry.manyObservers = new Set([entry.onlyObserver])
  entry.onlyObserver = entry.manyObservers?.add(observer) ? undefined : observer
}

export function deleteObserver(entry: Entry, observer: Observer): void {
  if (entry.onlyObserver === observer) entry.onlyObserver = undefined
  entry.manyObservers?.delete(observer)
}

export function updateObservers({ onlyObserver, manyObservers }: Entry): void {
  onlyObserver?.update()
  if (manyObservers) for (const observer of manyObservers) observer.update()
}

/** The query to refetch an entry with, taken from one of its consumers. */
export function queryInUse(entry: Entry): ResolvedQuery | undefined {
  if (!entry.consumers) return undefined
  for (const { isActive, resolved } of observersOf(entry))
    if (isActive && !hasKeyChanged(resolved)) return resolved
  for (const { resolved } of entry.waiters ?? []) if (resolved) return resolved
  return undefined
}
