import { isRequestError } from '../../../errors/request-error.ts'

/** How many keys are worked on at a time. */
const BATCH_SIZE = 32

/**
 * Runs `work` for every key even if some fail, unless the storage times out. Throws the first
 * failure.
 */
export async function forEachKey(
  keys: readonly string[],
  work: (key: string) => Promise<unknown>,
): Promise<void> {
  const failures: unknown[] = []
  for (let start = 0; start < keys.length; start += BATCH_SIZE) {
    const batch = keys.slice(start, start + BATCH_SIZE)
    await Promise.all(batch.map((key) => work(key).catch((thrown) => failures.push(thrown))))
    if (failures.some((thrown) => isRequestError(thrown, 'timeout'))) break
  }
  if (failures.length) throw failures[0]
}
