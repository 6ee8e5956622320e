// The stored format of `persist`. The manual describes it, and ../fixtures has a sample of each
// version.

import type { Snapshot } from '../../../client/cache/snapshot.ts'
import { shortDigest } from '../../../data/digest.ts'
import { corruptError } from '../../../storage/storage.ts'
import { readSnapshot } from '../../internal/read-snapshot.ts'
import type { PersistSettings } from '../options.ts'

export const VERSION = 1

/** How the keys of every scope begin. */
export const PREFIX = 'entry:'
export const JOURNAL_PREFIX = `${PREFIX}journal:`

export interface EntryRecord extends Snapshot {
  readonly version: typeof VERSION
  /** The `version` option. */
  readonly dataVersion: PersistSettings['version']
  /** Set from the writer's `maxAge`. Absent if that is `Infinity`, which JSON cannot hold. */
  readonly expiresAt: number | undefined
}

/** How the keys of a scope's records begin. Digests keep a key short enough for a file name. */
export function prefixOf(scope: string | undefined): string {
  return `${PREFIX}${scope === undefined || scope === null ? '' : shortDigest(String(scope))}:`
}

export function keyOf(prefix: string, signature: string): string {
  return prefix + shortDigest(signature)
}

/** Whether a key is a record's. Other keys, such as a journal's, may begin with `entry:` too. */
export function isRecordKey(key: string): boolean {
  return /^entry:([\da-f]{32})?:[\da-f]{32}$/.test(key)
}

export function toRecord(snapshot: Snapshot, { version, maxAge }: PersistSettings): EntryRecord {
  const expiresAt = maxAge === Infinity ? undefined : snapshot.updatedAt + maxAge
  return { version: VERSION, dataVersion: version, expiresAt, ...snapshot }
}

/** Checks a stored value. Gives `undefined` for no value, and throws for an unusable one. */
export function readRecord(value: unknown): EntryRecord | undefined {
  if (value === undefined || value === null) return undefined
  assertVersion(value)
  const { dataVersion, expiresAt } = value as EntryRecord
  return { version: VERSION, dataVersion, expiresAt, ...readSnapshot(value) }
}

export function assertVersion(value: unknown): void {
  if (Object(value).version !== VERSION) throw corruptError('a record')
}
