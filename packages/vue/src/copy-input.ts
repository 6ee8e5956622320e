import { isPlainObject } from '@tidewell/core/internal'
import { isProxy, isRef, shallowRef, toRaw } from 'vue'

/**
 * A write's input as it is now, in the same shape, so that a later edit of a form does not reach
 * it. Whatever holds nothing reactive keeps its identity.
 */
export function copyInput<Input>(input: Input): Input {
  return copy(input, new Map()) as Input
}

function copy(value: any, copies: Map<unknown, unknown>): unknown {
  if (copies.has(value)) return copies.get(value)
  if (!holdsReactive(value)) return value
  const result = emptyLike(value)
  copies.set(value, result)
  const copyPart = (part: unknown) => copy(part, copies)
  if (isRef(result)) result.value = copyPart(value.value)
  // Members and keys are found by identity, so they are not copied.
  else if (result instanceof Set) for (const member of toRaw(value)) result.add(member)
  else if (result instanceof Map)
    for (const [key, part] of value) result.set(toRaw(key), copyPart(part))
  else {
    for (const name of Object.keys(value)) {
      // Defined and not assigned, since a field may be called `__proto__`.
      const field = {
        value: copyPart(value[name]),
        enumerable: true,
        writable: true,
        configurable: true,
      }
      Object.defineProperty(result, name, field)
    }
  }
  return result
}

function emptyLike(value: object): object {
  if (isRef(value)) return shallowRef()
  if (Array.isArray(value)) return []
  if (value instanceof Set) return new Set()
  return value instanceof Map ? new Map() : Object.create(Object.getPrototypeOf(value))
}

function holdsReactive(value: unknown): boolean {
  // A set's loop also visits what is added during it, and each value once.
  const found = new Set([value])
  for (const part of found) {
    if (isProxy(part) || isRef(part)) return true
    const isContainer = Array.isArray(part) || isPlainObject(part)
    if (isContainer)
      for (const inner of Object.values(part)) if (typeof inner === 'object') found.add(inner)
  }
  return false
}
