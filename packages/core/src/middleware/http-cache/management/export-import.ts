import { isRequestError, messageOf } from '../../../errors/request-error.ts'
import { detail, throwUsageError } from '../../../checks/assert-option.ts'
import { isFromFuture } from '../../../storage/internal/stored-times.ts'
import { receivedAtOf } from '../rules/freshness.ts'
import { isCacheKey } from '../matching/keys.ts'
import { open, responsesIn, VERSION, type StoredResponse } from '../store/record-format.ts'
import type { Records } from '../store/cache-contents.ts'
import { eachKey, type Report } from '../store/response-store.ts'

const FORMAT = 'tidewell-http-cache'

/** A cache's contents, as plain JSON. */
export interface CacheExport {
  format: typeof FORMAT
  version: number
  /** Stored records, by key. */
  records: Record<string, unknown>
}

export async function exportRecords(records: Records, report: Report): Promise<CacheExport> {
  const found: CacheExport['records'] = {}
  await eachKey(await records.shelf.keys(), async (key) => {
    try {
      const responses = await records.read(key)
      // One damaged record would have the whole export refused.
      responses.forEach(open)
      if (responses.length) found[key] = { version: VERSION, responses }
    } catch (thrown) {
      if (!isRequestError(thrown, 'parse')) throw thrown
      report(thrown)
    }
  })
  // A copy, since the storage may have given the very objects that it holds.
  return JSON.parse(JSON.stringify({ format: FORMAT, version: VERSION, records: found }))
}

/** Writes nothing unless all is valid. Resolves to how many responses were newer than those held. */
export async function importRecords(
  records: Records,
  data: unknown,
  report: Report,
): Promise<number> {
  const incoming = check(data)
  const byAge = (a: StoredResponse, b: StoredResponse) => rankOf(b) - rankOf(a)
  let count = 0
  await eachKey([...incoming.keys()], (key) =>
    records.update(key, (held) => {
      const all = [...held, ...incoming.get(key)!].sort(byAge)
      const newest = all.filter(
        (each) => all.find(({ selector }) => selector === each.selector) === each,
      )
      count += newest.filter((each) => !held.includes(each)).length
      return newest
    }),
  )
  await records.shelf.survey(report)
  await records.shelf.evict()
  return count
}

/** A response from before the clock was set back is older than any since. */
function rankOf(stored: StoredResponse): number {
  const receivedAt = receivedAtOf(stored)
  return isFromFuture(receivedAt) ? 0 : receivedAt
}

function check(data: unknown): Map<string, readonly StoredResponse[]> {
  try {
    const { format, version, records }: Partial<CacheExport> = Object(
      // An object is copied, since the storage may keep the very objects that it is given.
      JSON.parse(typeof data === 'string' ? data : JSON.stringify({ ...(data as object) })),
    )
    if (format !== FORMAT || Object(records) !== records)
      throwUsageError('it is not what `export()` gave')
    if (version !== VERSION)
      throwUsageError(`it has version ${version}${detail(`, and this release reads ${VERSION}`)}`)
    const entries = Object.entries(records!).map(([key, record]) => {
      // Or it could write over whatever else the storage holds.
      if (!isCacheKey(key)) throwUsageError('a key is not that of an HTTP cache')
      return [key, responsesIn(record).map((each) => open(each).stored)] as const
    })
    return new Map(entries)
  } catch (thrown) {
    return throwUsageError(`nothing was imported: ${messageOf(thrown)}`)
  }
}
