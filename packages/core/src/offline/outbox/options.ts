import { toMs, type Duration } from '../../checks/duration.ts'
import type { RequestError } from '../../errors/request-error.ts'
import { assertOption, assertCount, assertFunctions } from '../../checks/assert-option.ts'
import { assertStorage, type KeyValueStorage } from '../../storage/storage.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'

/** A write that is in the storage. */
export interface QueuedWrite<Input = unknown> {
  readonly id: string
  /** An `unreadable` one has only its `id` and `error`. It is kept until it is discarded. */
  readonly status: 'queued' | 'sending' | 'unreadable'
  readonly method: string
  /** Relative to the client's `baseUrl`. */
  readonly url: string
  /** A copy of what `mutate` was given. */
  readonly input: Input | undefined
  /** When `mutate` was called, in milliseconds since 1970. */
  readonly queuedAt: number
  /** The attempts that have failed since this client was created. */
  readonly failureCount: number
  /** Why the last attempt failed, or why the record cannot be read. */
  readonly error: RequestError | null
}

export interface OutboxOptions<Input = unknown> {
  /** Where writes wait. It may be shared with `persist` and `httpCache`. */
  storage: KeyValueStorage
  /**
   * How many writes may wait in one scope. A further one fails with a `limit` error.
   * @default 1000
   */
  maxWrites?: number | undefined
  /**
   * How long the storage may take over a call. After that a new write fails, and the queue tries again.
   * @default '30s'
   */
  storageTimeout?: Duration | undefined
  /** A Background Sync tag to register once a write is stored, so that it goes if the page closes. */
  syncTag?: string | undefined
  /**
   * Asked after each attempt that would leave a write waiting, such as a 500. `true` makes it fail
   * with that error, and lets the next one go.
   * @default never
   * @example giveUp: (error, write) => error.status === 500 && write.failureCount >= 10
   */
  giveUp?: ((error: RequestError, write: QueuedWrite<Input>) => boolean) | undefined
  /** Called for each write that the server accepts, those from before a reload included. */
  onSuccess?: ((data: unknown, write: QueuedWrite<Input>) => unknown) | undefined
  /** Called for each write that the server rejects, those from before a reload included. */
  onError?: ((error: RequestError, write: QueuedWrite<Input>) => unknown) | undefined
}

/** An outbox's options once checked. */
export interface OutboxSettings extends OutboxOptions<any> {
  readonly maxWrites: number
  readonly storageTimeout: number
}

const NAMES = [
  'storage',
  'maxWrites',
  'storageTimeout',
  'syncTag',
  'giveUp',
  'onSuccess',
  'onError',
]

export function toSettings(options: OutboxOptions<any>): OutboxSettings {
  assertFactoryOptions(options, 'outbox', NAMES)
  const { storage, maxWrites = 1000, storageTimeout = '30s', syncTag = '' } = options
  assertStorage(storage, 'indexedDbStorage()')
  assertCount(maxWrites, 'maxWrites')
  assertOption(typeof syncTag === 'string', 'syncTag', 'a string')
  assertFunctions(options, 'giveUp', 'onSuccess', 'onError')
  return { ...options, maxWrites, storageTimeout: toMs(storageTimeout, 'storageTimeout') }
}
