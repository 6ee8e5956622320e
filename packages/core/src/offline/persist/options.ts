import { assertOption, detail } from '../../checks/assert-option.ts'
import { toMs, type Duration } from '../../checks/duration.ts'
import { assertFactoryOptions } from '../../checks/factory-options.ts'
import type { EntryInfo, Filter } from '../../client/filters/filter.ts'
import { assertStorage, type KeyValueStorage } from '../../storage/storage.ts'

export interface PersistOptions {
  /** Where the records go. It may be shared with `outbox` and `httpCache`. */
  storage: KeyValueStorage
  /**
   * Data older than this is not restored, and its record is deleted.
   * @default '24h'
   */
  maxAge?: Duration | undefined
  /** Change it when the shape of your data changes. Records of any other version are dropped. */
  version?: string | number | undefined
  /**
   * Which entries are stored: a filter, or a function of the entry.
   * @default all of them
   */
  filter?: Filter | ((entry: EntryInfo) => boolean) | undefined
  /**
   * How long an entry's first request waits for storage to answer.
   * @default '500ms'
   */
  timeout?: Duration | undefined
}

/** The options of `persist`, checked and with their defaults. */
export interface PersistSettings {
  readonly storage: KeyValueStorage
  readonly maxAge: number
  readonly version: PersistOptions['version']
  readonly filter: Filter | undefined
  readonly timeout: number
}

export function toSettings(options: PersistOptions): PersistSettings {
  assertFactoryOptions(options, 'persist', ['storage', 'maxAge', 'version', 'filter', 'timeout'])
  const { storage, maxAge = '24h', version, filter, timeout = '500ms' } = options
  assertStorage(storage, detail('indexedDbStorage()'))
  assertOption(
    version === undefined || typeof version === 'string' || Number.isFinite(version),
    'version',
    'a string or a number',
  )
  return {
    storage,
    version,
    maxAge: toMs(maxAge, 'maxAge'),
    timeout: toMs(timeout, 'timeout'),
    filter: typeof filter === 'function' ? { predicate: filter } : filter,
  }
}
