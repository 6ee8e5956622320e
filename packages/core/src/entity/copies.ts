// Finding and changing the copies of records inside an entry's data.

import { isPlainObject, MAX_DEPTH } from '../data/plain-data.ts'

type Fields = Record<string, unknown>

/** Gives an object's id as text, or `undefined` if it is no such record. It does not throw. */
export type Identify = (value: Fields) => string | undefined

/** Each distinct copy of a record in some data, outermost first. It handles cycles and any depth. */
export function findCopies(data: unknown, identify: Identify): [id: string, copy: Fields][] {
  const copies: [string, Fields][] = []
  // The loop over a set also visits what is added during it, so this is a breadth-first search.
  const reached = new Set<object>(isContainer(data) ? [data] : [])
  for (const value of reached) {
    const id = Array.isArray(value) ? undefined : identify(value as Fields)
    if (id !== undefined) copies.push([id, value as Fields])
    for (const part of Object.values(value)) if (isContainer(part)) reached.add(part)
  }
  return copies
}

function isContainer(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value)
}

/** How to change the copies of one record. */
interface CopyEdit {
  readonly isCopy: (value: Fields) => boolean
  /** Gives the new copy, `null` to take it out, or `undefined` to leave it. */
  readonly update: (copy: Fields) => unknown
  /**
   * Called if a copy could not be removed, or may have been missed behind a cycle or past the depth
   * limit.
   */
  readonly onIncomplete: () => void
}

/** Returns a function that gives data with its copies changed. All else keeps its identity. */
export function createEditor({
  isCopy,
  update,
  onIncomplete,
}: CopyEdit): (data: unknown) => unknown {
  /** What each object has become: `null` if it is taken out, and `undefined` until that is known. */
  const results = new Map<object, unknown>()

  function visit(value: unknown, depth: number): unknown {
    if (!isContainer(value)) return value
    if (depth > MAX_DEPTH || (results.has(value) && results.get(value) === undefined)) {
      onIncomplete()
      return value
    }
    if (!results.has(value)) {
      results.set(value, undefined)
      const edit = Array.isArray(value) ? editList : editObject
      results.set(value, edit(value as never, depth + 1))
    }
    return results.get(value)
  }

  /**
   * As `visit`, for a value outside a list. It cannot be removed there, since that would leave a
   * hole.
   */
  function visitInPlace(value: unknown, depth: number): unknown {
    const result = visit(value, depth)
    if (result === null && value !== null) onIncomplete()
    return result ?? value
  }

  function editList(list: unknown[], depth: number): unknown[] {
    const items = list.map((item) => visit(item, depth))
    if (items.every((item, at) => Object.is(item, list[at]))) return list
    return items.filter((item, at) => item !== null || list[at] === null)
  }

  function editObject(object: Fields, depth: number): unknown {
    let edited = object
    for (const name of Object.keys(object)) {
      const result = visitInPlace(object[name], depth)
      if (Object.is(result, object[name])) continue
      // A spread copy has `__proto__` as a field of its own, so assigning to it sets no prototype.
      if (edited === object) edited = { ...object }
      edited[name] = result
    }
    const updated = isCopy(object) ? update(edited) : undefined
    return updated === undefined ? edited : updated
  }

  return (data) => visitInPlace(data, 0)
}
