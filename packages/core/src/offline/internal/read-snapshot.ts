import type { Snapshot } from '../../client/cache/snapshot.ts'
import { canonical } from '../../data/canonical.ts'
import { corruptError } from '../../storage/storage.ts'

/** Takes a snapshot from a record or a message. Throws unless all of it can be used. */
export function readSnapshot(value: unknown): Snapshot {
  const { signature, url, key, data, meta, tags, updatedAt, fetchedAt, isInvalid } = Object(
    value,
  ) as Snapshot
  const isValid =
    typeof signature === 'string' &&
    (url === undefined || typeof url === 'string') &&
    (key === undefined || Array.isArray(key)) &&
    data !== undefined &&
    Array.isArray(tags) &&
    Number.isFinite(updatedAt)
  if (!isValid) throw corruptError('an entry')
  // Throws for a key that cannot be signed.
  canonical(key, 'key')
  return {
    signature,
    url,
    key,
    data,
    meta,
    tags,
    updatedAt,
    isInvalid: Boolean(isInvalid),
    ...(Number.isFinite(fetchedAt) && { fetchedAt }),
  }
}
