import { RequestError } from './request-error.ts'

/** Refuses a bad option. */
export function refuse(reason: string): never {
  throw new RequestError('usage', reason)
}

/** Refuses the option `name` unless it is `valid`. */
export function demand(valid: unknown, name: string, expected: string): asserts valid {
  if (!valid) refuse(`\`${name}\` must be ${expected}`)
}

/** Refuses to go on without a global that React Native or a test's DOM may lack. */
export function demandGlobal(name: 'fetch' | 'Request' | 'TextDecoder' | 'TextEncoder'): void {
  if (!globalThis[name])
    refuse(`\`${name}\` is not defined; load a polyfill, or under jsdom copy Node's`)
}

/** Refuses an option that is given and is not one of `choices`. */
export function demandChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (value !== undefined) demand(choices.includes(value as string), name, choices.join(' or '))
}

/** Refuses an option that is given and is not a number from 0 to `Infinity`. */
export function demandCount(value: unknown, name: string): void {
  demand(value === undefined || (typeof value === 'number' && value >= 0), name, 'a number >= 0')
}

/** Refuses each named option that is given and is not a function. */
export function demandFunctions<Options>(
  options: Options,
  ...names: (keyof Options & string)[]
): void {
  for (const name of names) {
    const value = options[name]
    demand(value === undefined || typeof value === 'function', name, 'a function')
  }
}

/** Refuses the option `name` unless it is an array of functions. */
export function demandFunctionList(list: unknown, name: string): void {
  const isValid = Array.isArray(list) && list.every((item) => typeof item === 'function')
  demand(isValid, name, 'an array of functions')
}
