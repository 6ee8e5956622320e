import { refuse } from './usage.ts'

/** The deepest nesting that is walked, which keeps recursion well inside any engine's stack. */
export const MAX_DEPTH = 1000

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || !value) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  // Not compared with `Object.prototype`, which differs between realms.
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** The built-in type of a value, such as `File`. Unlike `instanceof`, it holds across realms. */
export function typeName(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** Refuses the option `name` when a walk of it has gone too deep, as a cycle always does. */
export function demandDepth(depth: number, name: string): void {
  if (depth > MAX_DEPTH) refuse(`\`${name}\` has a cycle or is nested past ${MAX_DEPTH} levels`)
}
