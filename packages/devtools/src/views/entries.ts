import { inspect, type EntryDescription } from '@tidewell/core'
import type { Column, Details, Tone, View } from '../ui/view.ts'
import type { Context } from './context.ts'
import { entryActions } from './entry-actions.ts'
import { errorValue, formatAge, formatCount, formatTime } from './format.ts'

const TONES = {
  fetching: 'busy',
  patched: 'special',
  error: 'bad',
  empty: 'quiet',
  invalidated: 'warning',
  unused: 'quiet',
  stale: 'warning',
  fresh: 'good',
} satisfies Record<string, Tone>

function stateOf(entry: EntryDescription): keyof typeof TONES {
  if (entry.isFetching) return 'fetching'
  if (entry.isPatched) return 'patched'
  if (entry.error) return 'error'
  if (entry.data === undefined) return 'empty'
  if (entry.isInvalidated) return 'invalidated'
  // Staleness depends on a query's `staleTime`, and no query uses this entry.
  if (!entry.isInUse) return 'unused'
  return entry.isStale ? 'stale' : 'fresh'
}

export function entriesView(context: Context): View<EntryDescription> {
  const { client } = context
  return {
    title: 'Entries',
    hint: 'The cache is empty.',
    columns: entryColumns(context),
    count: () => client.stats().entries,
    items: () => inspect(client),
    id: (entry) => entry.signature,
    details: (entry) => entryDetails(context, entry),
  }
}

export function patchesView(context: Context): View<EntryDescription> {
  const items = () => inspect(context.client).filter((entry) => entry.isPatched)
  return {
    ...entriesView(context),
    title: 'Patches',
    hint: 'No entry has a patch that awaits the server.',
    count: () => items().length,
    items,
  }
}

function entryColumns({ names, redactor }: Context): Column<EntryDescription>[] {
  const tagTexts = new WeakMap<readonly string[], string>()
  function tagsOf({ tags }: EntryDescription): string {
    if (!tagTexts.has(tags)) tagTexts.set(tags, joinTags(tags, redactor))
    return tagTexts.get(tags)!
  }
  return [
    { title: 'State', type: 'state', text: stateOf, tone: (entry) => TONES[stateOf(entry)] },
    { title: 'Entry', type: 'name', text: (entry) => names.short(entry) },
    { title: 'Tags', type: 'label', text: tagsOf },
    { title: 'Age', type: 'number', text: ageOf },
    { title: 'Subscribers', type: 'number', text: (entry) => formatCount(entry.subscribers) },
  ]
}

function joinTags(tags: readonly string[], redactor: Context['redactor']): string {
  const shown = tags.slice(0, 100).map((tag) => redactor.text(String(tag)))
  return shown.join(', ') + (tags.length > shown.length ? ', …' : '')
}

function ageOf({ updatedAt }: EntryDescription): string {
  return updatedAt ? formatAge(Date.now() - updatedAt) : ''
}

function entryDetails(context: Context, entry: EntryDescription): Details {
  const { client, names, redactor, requests } = context
  const { signature, updatedAt, isPatched } = entry
  const writes = [...requests.writes.values()].filter(({ patches }) => patches.includes(signature))
  return {
    title: names.long(entry),
    actions: entryActions(client, entry),
    facts: [
      ['State', stateOf(entry)],
      ['Updated', updatedAt ? `${ageOf(entry)} ago, at ${formatTime(updatedAt)}` : 'never'],
      ['Subscribers', String(entry.subscribers)],
      ['Tags', joinTags(entry.tags, redactor)],
      ['Failures', formatCount(entry.failureCount)],
      ['Patched by', names.list(writes)],
    ],
    values: {
      Error: errorValue(entry.error),
      Data: names.hideIfSecret(entry, entry.data),
      'Confirmed data': isPatched ? names.hideIfSecret(entry, entry.confirmedData) : undefined,
    },
  }
}
