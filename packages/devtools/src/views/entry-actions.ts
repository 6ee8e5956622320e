import { inspect, type Client, type EntryDescription } from '@tidewell/core'
import type { Action } from '../ui/view.ts'

export function entryActions(client: Client, entry: EntryDescription): Action[] {
  const filter = { signature: entry.signature }
  async function refetch(): Promise<void> {
    const invalidated = client.invalidate(filter)
    await (entry.isInUse ? invalidated : client.query(entry.url!))
  }
  return [
    { label: 'Refetch', disabledReason: whyCannotRefetch(client, entry), run: refetch },
    { label: 'Invalidate', run: () => client.invalidate(filter) },
    { label: 'Remove', run: () => client.remove(filter) },
  ]
}

function whyCannotRefetch(client: Client, entry: EntryDescription): string | undefined {
  if (entry.isPatched && entry.data !== undefined)
    return 'It takes no response until its writes have settled.'
  if (entry.isInUse || isNamedByUrl(client, entry)) return undefined
  return 'Only a query that uses this entry knows how to refetch it.'
}

/**
 * Whether the entry's URL alone gives its signature. If so, it can be refetched without a query's
 * options.
 */
function isNamedByUrl(client: Client, { url, signature }: EntryDescription): boolean {
  try {
    return url !== undefined && inspect(client, { url })[0]?.signature === signature
  } catch {
    // The URL alone is refused: its origin needed the query's options, or its path has a `:name`.
    return false
  }
}
