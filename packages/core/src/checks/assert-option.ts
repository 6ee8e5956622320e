import { RequestError } from '../errors/request-error.ts'

export function throwUsageError(reason: string): never {
  throw new RequestError('usage', reason)
}

/** Throws unless the option `name` is `valid`. The production build leaves `expected` out. */
export function assertOption(valid: unknown, name: string, expected: string): asserts valid {
  if (!valid)
    throwUsageError(
      `\`${name}\` ${expected ? `must be ${expected}` : 'is missing, misplaced or invalid'}`,
    )
}

/** Throws if a global is missing, as it may be in React Native or a test's DOM. */
export function assertGlobal(name: 'fetch' | 'Request' | 'TextDecoder' | 'TextEncoder'): void {
  if (!globalThis[name])
    throwUsageError(`\`${name}\` is not defined; load a polyfill, or under jsdom copy Node's`)
}

/** Throws if an option is given and is not one of `choices`. */
export function assertChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (value !== undefined)
    assertOption(choices.includes(value as string), name, choices.join(' or '))
}

/** Throws if an option is given and is not a number from 0 to `Infinity`. */
export function assertCount(value: unknown, name: string): void {
  assertOption(
    value === undefined || (typeof value === 'number' && value >= 0),
    name,
    'a number >= 0',
  )
}

/** Throws if an option is given and is not a function. */
export function assertFunction(value: unknown, name: string): void {
  assertOption(value === undefined || typeof value === 'function', name, 'a function')
}

/** Throws if any of the named options is given and is not a function. */
export function assertFunctions<Options>(
  options: Options,
  ...names: (keyof Options & string)[]
): void {
  for (const name of names) assertFunction(options[name], name)
}

/** Throws unless the option `name` is an array of functions. */
export function assertFunctionList(list: unknown, name: string): void {
  const isValid = Array.isArray(list) && list.every((item) => typeof item === 'function')
  assertOption(isValid, name, 'an array of functions')
}

/**
 * Marks the part of a `usage` message that only explains. The production build leaves it out, so
 * the rest of the message must name the option by itself.
 */
export function detail(text: string): string {
  return text
}
