import { assertOption } from './assert-option.ts'

/**
 * Whether a value only stands for another: a function, a promise, a store, or a ref of Vue or
 * React. It is truthy whatever it holds.
 */
export function isIndirect(value: any): boolean {
  if (!value || typeof value !== 'object') return typeof value === 'function'
  const hasMethod = typeof (value.then ?? value.subscribe) === 'function'
  return hasMethod || '__v_isRef' in value || Object.keys(value).join() === 'current'
}

/** Refuses each named boolean option that would count as true whatever its user meant. */
export function assertFlags<Options>(options: Options, ...names: (keyof Options & string)[]): void {
  for (const name of names) {
    assertOption(
      !isIndirect(options[name]),
      name,
      `a boolean, not a function, ref, store or promise; pass its value, as in \`${name}: isOn()\``,
    )
  }
}
