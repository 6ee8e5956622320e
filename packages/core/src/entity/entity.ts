import { assertOption } from '../checks/assert-option.ts'
import { writtenAt, type Entry } from '../client/cache/entry.ts'
import { clientStateOf, type ClientState } from '../client/client-state.ts'
import type { Client, NamesRecord } from '../client/client.ts'
import {
  compileFilter,
  type EntryInfo,
  type Filter,
  type RecordPredicate,
} from '../client/filters/filter.ts'
import type { RecordMatcher } from '../client/filters/matcher.ts'
import type { Identity } from '../options/identity.ts'
import { perOwner } from '../platform/per-owner.ts'
import { copiesIn, editCopies, Records, toId, toIdentify } from './records.ts'

type Id = string | number | bigint

/** A kind of record, of which any number of entries may hold a copy. */
export interface Entity<Data> {
  /** A filter for the entries in memory that hold this record. */
  (id: Id): NamesRecord<Data>
  /** The copy in the entry that was updated last, with any pending patches. */
  find(client: Client, id: Id | null | undefined): Data | undefined
}

/**
 * Lets one edit reach every copy of a record. `idOf` is shown each plain object in the entries that
 * match `filter`, or in all of them. Make it once, and not in a render.
 *
 * @example
 * const post = entity<Post>((value) => (value.type === 'post' ? value.id : undefined))
 * client.updateAll(post(7), (old) => ({ ...old, liked: true }))
 */
export function entity<Data = any>(
  idOf: (value: Record<string, any>) => Id | false | null | undefined,
  filter?: Filter,
): Entity<Data> {
  assertOption(typeof idOf === 'function', 'idOf', "a function that gives an object's id")
  const identify = toIdentify(idOf)
  const recordsOf = perOwner((owner: object) => new Records(owner as ClientState, idOf, filter))

  function copyIn(entry: Identity & Partial<Entry>, id: string) {
    return copiesIn(entry, entry.data, identify).find(([each]) => each === id)?.[1]
  }

  function filterFor(given: Id): NamesRecord<Data> {
    const id = toId(given)
    assertOption(id !== undefined, 'id', 'a string or a number')
    const predicate = (entry: EntryInfo) => !!copyIn(entry, id)
    const toMatcher: RecordPredicate['toMatcher'] = (clientState): RecordMatcher => {
      const within = compileFilter(clientState, filter)
      return {
        select: (owner) => recordsOf(owner).index.find(id),
        matches: (subject) => within.matches(subject) && !!copyIn(subject, id),
        edit: (entry, data, ...how) =>
          editCopies(entry, data, (value) => identify(value) === id, ...how),
        track: (owner) => recordsOf(owner).changes.track(id),
        watchPatch: (owner, edits, patch) => recordsOf(owner).changes.watchPatch(id, edits, patch),
      }
    }
    return { predicate: Object.assign(predicate, { toMatcher }) } as never
  }

  function find(client: Client, given: Id | null | undefined): Data | undefined {
    const clientState = clientStateOf(client)
    const id = toId(given)
    if (id === undefined) return undefined
    const entries = recordsOf(clientState).index.find(id)
    // The sort is stable, so of those updated in one millisecond the last to change comes first.
    for (const entry of entries.reverse().sort((a, b) => writtenAt(b) - writtenAt(a))) {
      const copy = copyIn(entry, id)
      if (copy) return copy as Data
    }
    return undefined
  }

  return Object.assign(filterFor, { find })
}
