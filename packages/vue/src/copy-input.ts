import { isPlainObject } from '@tidewell/core/internal'
import { isProxy, isRef, shallowRef, toRaw } from 'vue'

/**
 * Copies a write's input in its current state, so that later edits to a form do not change the
 * write. Values that contain nothing reactive are not copied.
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
  // Set members and map keys are looked up by identity, so they are not copied.
  else if (result instanceof Set) for (const member of toRaw(value)) result.add(member)
  else if (result instanceof Map)
    for (const [key, part] of value) result.set(toRaw(key), copyPart(part))
  else {
    for (const name of Object.keys(value)) {
      // The field is defined and not assigned, since its name may be `__proto__`.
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
  // Iterating a set also visits the values added meanwhile, each once, so a cycle ends.
  const found = new Set([value])
  for (const part of found) {
    if (isProxy(part) || isRef(part)) return true
    const isContainer = Array.isArray(part) || isPlainObject(part)
    if (isContainer)
      for (const inner of Object.values(part)) if (typeof inner === 'object') found.add(inner)
  }
  return false
}
