import type { Entry } from '../client/cache/entry.ts'
import type { Update } from '../client/cache/overlay.ts'
import type { ClientState } from '../client/client-state.ts'
import { assertNotPromise } from '../client/editing/set-data.ts'
import { UNIDENTIFIED } from '../client/events.ts'
import { isPaged } from '../client/filters/entry-name.ts'
import { compileFilter, type Filter } from '../client/filters/filter.ts'
import { toRequestError } from '../errors/request-error.ts'
import type { Identity } from '../options/identity.ts'
import { callSafely } from '../platform/call-safely.ts'
import { createEditor, findCopies, type Identify } from './copies.ts'
import { RecordChanges } from './record-changes.ts'
import { RecordIndex } from './record-index.ts'

export type IdOf = (value: Record<string, any>) => unknown

/** Ids compare as strings. Anything but text or a number is no id. */
export function toId(id: unknown): string | undefined {
  return typeof id === 'string' || typeof id === 'number' || typeof id === 'bigint'
    ? String(id)
    : undefined
}

/** Wraps `idOf` so that it never throws. An object for which it does counts as no record. */
export function toIdentify(idOf: IdOf, onThrow?: (thrown: unknown) => void): Identify {
  return (value) => {
    try {
      return toId(idOf(value))
    } catch (thrown) {
      onThrow?.(thrown)
      return undefined
    }
  }
}

/** The copies in an entry's data. An infinite query's `pageParams` hold none. */
export function copiesIn(entry: Identity, data: any, identify: Identify) {
  return findCopies(isPaged(entry) ? data?.pages : data, identify)
}

/** The new data, or `undefined` if no copy has changed. */
export function editCopies(
  entry: Identity,
  data: any,
  isCopy: (value: Record<string, unknown>) => boolean,
  update: Update,
  onIncomplete: () => void,
): unknown {
  const edit = createEditor({
    isCopy,
    update: (copy) => assertNotPromise(update(copy)),
    onIncomplete,
  })
  // A page that is itself a copy cannot be taken out, since its parameter would be left over.
  const parts: unknown[] = isPaged(entry) ? data.pages : [data]
  const edited = parts.map(edit)
  if (edited.every((part, at) => part === parts[at])) return undefined
  return isPaged(entry) ? { ...data, pages: edited } : edited[0]
}

/** One entity's records on one client. It follows the cache from the moment that it is made. */
export class Records {
  readonly index: RecordIndex
  changes: RecordChanges
  readonly #clientState: ClientState
  #hasReported = false

  constructor(clientState: ClientState, idOf: IdOf, filter: Filter | undefined) {
    this.#clientState = clientState
    const matcher = compileFilter(clientState, filter)
    const identify = toIdentify(idOf, (thrown) => this.#report(thrown))
    const idsIn = (entry: Entry, data: unknown) =>
      callSafely(() => matcher.matches(entry))
        ? copiesIn(entry, data, identify).map(([id]) => id)
        : []
    this.index = new RecordIndex(clientState, idsIn)
    this.changes = new RecordChanges(clientState, idsIn)
    clientState.epoch.onEnd(() => (this.changes = new RecordChanges(clientState, idsIn)))
    clientState.extensions.push({
      onChange: (entry) => this.index.noteChange(entry),
      onArrival: (...arrival) => this.changes.onArrival(...arrival),
    })
  }

  /**
   * Reports what `idOf` threw once for a whole search. It does so later, since a render may be
   * searching.
   */
  #report(thrown: unknown): void {
    if (this.#hasReported) return
    this.#hasReported = true
    const { epoch, events } = this.#clientState
    const error = toRequestError(thrown, "an entity's `idOf` threw")
    queueMicrotask(() => {
      this.#hasReported = false
      console.error(error)
      if (!epoch.isOver) events.fail(UNIDENTIFIED, error)
    })
  }
}
