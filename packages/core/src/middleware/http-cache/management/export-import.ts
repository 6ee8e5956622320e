import { isRequestError, messageOf } from '../../../errors/request-error.ts'
import { detail, throwUsageError } from '../../../checks/assert-option.ts'
import { isFromFuture } from '../../../storage/internal/stored-times.ts'
import type { CacheHooks } from '../hooks.ts'
import { isCacheKey } from '../matching/keys.ts'
import type { CacheContents } from '../store/cache-contents.ts'
import { forEachKey } from '../store/for-each-key.ts'
import { decodeStored, responsesIn, VERSION, type StoredResponse } from '../store/record-format.ts'
import type { ResponseStore } from '../store/response-store.ts'

const FORMAT = 'tidewell-http-cache'

/** A cache's contents, as plain JSON. */
export interface CacheExport {
  format: typeof FORMAT
  version: number
  /** Stored records, by key. */
  records: Record<string, unknown>
}

export async function exportRecords(
  store: ResponseStore,
  contents: CacheContents,
  { report }: CacheHooks,
): Promise<CacheExport> {
  const found: CacheExport['records'] = {}
  await forEachKey(await store.keys(), async (key) => {
    try {
      const responses = await contents.read(key)
      // Leaves a damaged record out, since `import` would refuse the whole export because of it.
      responses.forEach(decodeStored)
      if (responses.length) found[key] = { version: VERSION, responses }
    } catch (thrown) {
      if (!isRequestError(thrown, 'parse')) throw thrown
      report(thrown)
    }
  })
  // A copy, since the storage may have given the very objects that it holds.
  return JSON.parse(JSON.stringify({ format: FORMAT, version: VERSION, records: found }))
}

/** Writes nothing unless all of `data` is valid. Resolves to how many responses were added. */
export async function importRecords(
  store: ResponseStore,
  contents: CacheContents,
  hooks: CacheHooks,
  data: unknown,
): Promise<number> {
  const incoming = new Map<string, readonly StoredResponse[]>()
  try {
    const { format, version, records }: Partial<CacheExport> = Object(
      // An object is copied, since the storage may keep the very objects that it is given.
      JSON.parse(typeof data === 'string' ? data : JSON.stringify({ ...(data as object) })),
    )
    if (format !== FORMAT || Object(records) !== records)
      throwUsageError('it is not what `export()` gave')
    if (version !== VERSION)
      throwUsageError(`it has version ${version}${detail(`, and this release reads ${VERSION}`)}`)
    for (const [key, record] of Object.entries(records!)) {
      // Any other key could overwrite something else that the storage holds.
      if (!isCacheKey(key)) throwUsageError('a key is not that of an HTTP cache')
      const responses = responsesIn(record)
      responses.forEach(decodeStored)
      incoming.set(key, responses)
    }
  } catch (thrown) {
    throwUsageError(`nothing was imported: ${messageOf(thrown)}`)
  }

  let count = 0
  await forEachKey([...incoming.keys()], (key) =>
    contents.update(key, (held) => {
      const receivedAt = (response: StoredResponse) => {
        let time = response.receivedAt
        if (held.includes(response)) time -= store.storedTimes.hiddenAge(key, time)
        // A date in the future is from before the clock was set back, so it counts as the oldest.
        return isFromFuture(time) ? 0 : time
      }
      const all = [...held, ...incoming.get(key)!].sort((a, b) => receivedAt(b) - receivedAt(a))
      const newest = all.filter(
        (each) => all.find(({ selector }) => selector === each.selector) === each,
      )
      count += newest.filter((each) => !held.includes(each)).length
      return newest
    }),
  )
  await store.indexExisting(hooks)
  await store.evict()
  return count
}
