import { isPlainObject, MAX_DEPTH } from '../request/plain-data.ts'

type Container = Record<string | number, unknown>

/**
 * `next`, with each part that equals its counterpart in `previous` replaced by that counterpart.
 * Neither is changed. Data with a cycle, or nested past `MAX_DEPTH`, is taken as it is.
 */
export function share<Data>(previous: unknown, next: Data): Data {
  let isTooDeep = false

  function visit(old: unknown, fresh: unknown, depth: number): unknown {
    if (typeof fresh !== 'object' || old === fresh || !old) return fresh
    isTooDeep ||= depth > MAX_DEPTH
    if (isTooDeep) return fresh
    if (Array.isArray(old) && Array.isArray(fresh)) return visitArray(old, fresh, depth + 1)
    if (isPlainObject(old) && isPlainObject(fresh)) return visitObject(old, fresh, depth + 1)
    return old instanceof Date && fresh instanceof Date && Number(old) === Number(fresh)
      ? old
      : fresh
  }

  function visitArray(old: unknown[], fresh: unknown[], depth: number): unknown[] {
    const items = fresh.map((item, index) => visit(old[index], item, depth))
    const isEqual =
      old.length === items.length && old.every((item, at) => Object.is(item, items[at]))
    return isEqual ? old : items
  }

  function visitObject(old: Container, fresh: Container, depth: number): Container {
    const names = Object.keys(fresh)
    let isEqual = names.length === Object.keys(old).length
    let copy: Container | undefined
    for (const name of names) {
      const isShared = Object.hasOwn(old, name)
      const value = isShared ? visit(old[name], fresh[name], depth) : fresh[name]
      isEqual &&= isShared && Object.is(value, old[name])
      // A spread copy has `__proto__` as a field of its own, so assigning to it sets no prototype.
      if (!Object.is(value, fresh[name])) (copy ??= { ...fresh })[name] = value
    }
    return isEqual ? old : (copy ?? fresh)
  }

  const shared = visit(previous, next, 1)
  return isTooDeep ? next : (shared as Data)
}
