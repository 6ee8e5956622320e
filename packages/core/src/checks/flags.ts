import { assertOption } from './assert-option.ts'

/**
 * Whether a value is a wrapper around another: a function, a promise, a store, or a Vue or React
 * ref. A wrapper is truthy whatever it holds.
 */
function isIndirect(value: any): boolean {
  if (!value || typeof value !== 'object') return typeof value === 'function'
  const hasMethod = typeof (value.then ?? value.subscribe) === 'function'
  return hasMethod || '__v_isRef' in value || Object.keys(value).join() === 'current'
}

/** Throws if a boolean option is a wrapper, which would always count as true. */
export function assertFlag(value: unknown, name: string): void {
  assertOption(
    !isIndirect(value),
    name,
    `a boolean, not a function, ref, store or promise; pass its value, as in \`${name}: isOn()\``,
  )
}

/** As `assertFlag`, for each of the named options. */
export function assertFlags<Options>(options: Options, ...names: (keyof Options & string)[]): void {
  for (const name of names) assertFlag(options[name], name)
}
