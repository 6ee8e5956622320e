import { assertOption } from '../checks/assert-option.ts'
import { RequestError } from '../errors/request-error.ts'

export type MaybePromise<Value> = Value | Promise<Value>

/** Where a cache or a queue keeps its records. Each method may be synchronous or not. */
export interface KeyValueStorage {
  /** Gives `undefined` for a key that has no value. */
  get(key: string): MaybePromise<unknown>
  /** `ttl` is the number of milliseconds after which the value is of no use. It may be ignored. */
  set(key: string, value: unknown, options?: { ttl?: number | undefined }): MaybePromise<unknown>
  delete(key: string): MaybePromise<unknown>
  /** The keys in this storage's namespace, in any order. */
  keys(): MaybePromise<Iterable<string>>
  /** Empties this storage's namespace, and nothing else. */
  clear(): MaybePromise<unknown>
  /** Whether the back end deletes a value when its `ttl` ends, so that no sweep is needed. */
  readonly expires?: boolean | undefined
}

/** What the built-in back ends promise beyond `KeyValueStorage`. */
export interface BuiltInStorage extends KeyValueStorage {
  keys(): MaybePromise<string[]>
}

/** The error for something stored that cannot be read. `subject` says what, such as `a record`. */
export function corruptError(subject: string, cause?: unknown): RequestError {
  return new RequestError('parse', `${subject} is corrupt, or was written by a later release`, {
    cause,
  })
}

export function assertKey(key: unknown): void {
  assertOption(typeof key === 'string', 'key', 'a string')
}

/** Throws unless the option `storage` is a storage. `example` is a back end to suggest. */
export function assertStorage(storage: KeyValueStorage | undefined, example: string): void {
  const methods = ['get', 'set', 'delete', 'keys'] as const
  for (const name of methods)
    assertOption(
      typeof storage?.[name] === 'function',
      'storage',
      `a storage, such as ${example} or webStorage(localStorage)`,
    )
}
