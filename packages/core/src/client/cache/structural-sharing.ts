import { isPlainObject, MAX_DEPTH } from '../../data/plain-data.ts'

type Fields = Record<string, unknown>

const TOO_DEEP = Symbol()

/**
 * Returns `next`, reusing each part of `previous` that is deeply equal, so that unchanged parts
 * keep their identity. Neither argument is changed. An object whose keys are in a new order counts
 * as changed, since a list may be rendered from them. Data with a cycle, or nested past
 * `MAX_DEPTH`, is returned as it is.
 */
export function shareStructure<Data>(previous: unknown, next: Data): Data {
  try {
    return visit(previous, next, 1) as Data
  } catch {
    return next
  }
}

function visit(old: unknown, fresh: unknown, depth: number): unknown {
  if (typeof fresh !== 'object' || old === fresh || !old) return fresh
  // Throwing ends the whole walk. Just returning would take forever on a cycle with two branches.
  if (depth > MAX_DEPTH) throw TOO_DEEP
  if (Array.isArray(fresh)) return Array.isArray(old) ? visitArray(old, fresh, depth + 1) : fresh
  if (isPlainObject(old) && isPlainObject(fresh)) return visitObject(old, fresh, depth + 1)
  return old instanceof Date && fresh instanceof Date && Number(old) === Number(fresh) ? old : fresh
}

// Most of a refetch is unchanged, so both walks copy nothing until they meet a difference.

function visitArray(old: unknown[], fresh: unknown[], depth: number): unknown[] {
  let copy = old.length === fresh.length ? undefined : [...fresh]
  let oldItems: Set<unknown> | undefined
  for (let at = 0; at < fresh.length; at++) {
    const given = fresh[at]
    let item = visit(old[at], given, depth)
    if (item !== old[at] && item !== given) {
      // An item that has only moved keeps its identity. The first difference uses a linear search,
      // and a set is built only if there are more.
      const hasMoved = copy ? (oldItems ??= new Set(old)).has(given) : old.includes(given)
      if (hasMoved) item = given
    }
    if (!copy && !Object.is(item, old[at])) copy = [...old]
    if (copy) copy[at] = item
  }
  return copy ?? old
}

function visitObject(old: Fields, fresh: Fields, depth: number): Fields {
  const names = Object.keys(fresh)
  const oldNames = Object.keys(old)
  let copy: Fields | undefined
  for (let at = 0; at < names.length; at++) {
    const name = names[at]!
    const isInPlace = name === oldNames[at]
    const before = isInPlace || Object.hasOwn(old, name) ? old[name] : undefined
    const value = visit(before, fresh[name], depth)
    if (!copy && !(isInPlace && Object.is(value, before))) copy = copyUpTo(at, names, old, fresh)
    if (copy) copy[name] = value
  }
  if (copy) return copy
  return names.length === oldNames.length ? old : copyUpTo(names.length, names, old, fresh)
}

/** A copy of `fresh` whose first fields, which are known to be equal, come from `old`. */
function copyUpTo(end: number, names: readonly string[], old: Fields, fresh: Fields): Fields {
  // A spread copy has `__proto__` as a field of its own, so assigning to it sets no prototype.
  const copy = { ...fresh }
  for (const name of names.slice(0, end)) copy[name] = old[name]
  return copy
}
