import { onTestFinished } from 'vitest'

/** What Safari 15.4 lacks, or a polyfill may, and Node has. */
const NEWER: [owner: object, ...names: string[]][] = [
  [Array.prototype, 'toSorted', 'toReversed', 'toSpliced', 'with', 'findLast', 'findLastIndex'],
  [Array, 'fromAsync'],
  [Object, 'groupBy'],
  [Map, 'groupBy'],
  [Promise, 'try'],
  [Set.prototype, 'union', 'intersection', 'difference', 'isSubsetOf'],
  [Object.getPrototypeOf(Object.getPrototypeOf([].values())), 'map', 'filter', 'some', 'toArray'],
  [URL, 'canParse', 'parse'],
  [URLSearchParams.prototype, 'size'],
  [AbortSignal, 'any', 'timeout'],
  [AbortSignal.prototype, 'throwIfAborted'],
  [Response, 'json'],
  [Response.prototype, 'bytes'],
  [Blob.prototype, 'bytes'],
]

/** Deletes the newer built-ins until the test ends. */
export function useOldEngine(): void {
  for (const [owner, ...names] of NEWER) {
    for (const name of names) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, name)!
      Reflect.deleteProperty(owner, name)
      onTestFinished(() => void Object.defineProperty(owner, name, descriptor))
    }
  }
}
