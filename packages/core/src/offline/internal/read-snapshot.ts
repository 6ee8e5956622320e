import type { Snapshot } from '../../client/cache/snapshot.ts'
import { canonical } from '../../data/canonical.ts'
import { RequestError } from '../../errors/request-error.ts'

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
  if (!isValid) throw new RequestError('parse', 'an entry is corrupt')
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
