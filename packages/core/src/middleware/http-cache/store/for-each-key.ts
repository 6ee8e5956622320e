import { isRequestError } from '../../../errors/request-error.ts'
import { KEYS_PER_BATCH } from '../limits.ts'

/**
 * Runs `work` for every key even if some fail, unless the storage times out. Throws the first
 * failure.
 */
export async function forEachKey(
  keys: readonly string[],
  work: (key: string) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = []
  for (let start = 0; start < keys.length; start += KEYS_PER_BATCH) {
    const batch = keys.slice(start, start + KEYS_PER_BATCH)
    await Promise.all(batch.map((key) => work(key).catch((thrown) => failures.push(thrown))))
    if (failures.some((thrown) => isRequestError(thrown, 'timeout'))) break
  }
  if (failures.length) throw failures[0]
}
