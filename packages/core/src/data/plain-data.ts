import { throwUsageError } from '../checks/assert-option.ts'

/** The deepest nesting that is walked, which keeps recursion well inside any engine's stack. */
export const MAX_DEPTH = 1000

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // The last test is for an object from another realm, which has its own `Object.prototype`.
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)
}

/** The built-in type of a value, such as `File`. Unlike `instanceof`, it holds across realms. */
export function typeName(value: unknown): string {
  const tag = tagOf(value)
  if (tag !== 'Object' || isPlainObject(value)) return tag
  // React Native's and happy-dom's classes have no tag, and a minifier changes their names.
  const { append, getAll, sort } = value as Partial<URLSearchParams>
  if (append && getAll) return sort ? 'URLSearchParams' : 'FormData'
  return globalThis.Blob && value instanceof Blob ? 'Blob' : tag
}

/** The tag that `Object.prototype.toString` gives a value, such as `Date`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** Throws if the option `name` is nested too deeply, which also catches a cycle. */
export function assertDepth(depth: number, name: string): void {
  if (depth > MAX_DEPTH)
    throwUsageError(`\`${name}\` has a cycle or is nested past ${MAX_DEPTH} levels`)
}
