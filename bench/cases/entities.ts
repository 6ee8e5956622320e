// One record that 10 entries hold is edited, and each side has to find those entries.

import { createNormalizer } from '@normy/core'
import { QueryClient } from '@tanstack/query-core'
import { createClient, entity } from '@tidewell/core'
import { equal } from 'node:assert/strict'
import { cpuTime, range, type Case, type Contender } from '../case.ts'

interface Post {
  id: string
  title: string
  likes: number
}

interface Editor {
  get(key: readonly unknown[]): Post[] | undefined
  setLikes(id: string, likes: number): void
}

type Entries = readonly [key: readonly unknown[], posts: Post[]][]

function tidewell(entries: Entries): Editor {
  const client = createClient({ staleTime: Infinity, maxEntries: Infinity })
  const post = entity<Post>((value) => value.id)
  for (const [key, posts] of entries) client.setData({ key }, posts)
  return {
    get: (key) => client.getData({ key }),
    setLikes: (id, likes) => client.updateAll(post(id), (old) => ({ ...old, likes })),
  }
}

function scan(entries: Entries): Editor {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  for (const [key, posts] of entries) client.setQueryData(key, posts)
  return {
    get: (key) => client.getQueryData(key),
    // It leaves the entries without the record alone, which is the cheapest that a scan can be.
    setLikes: (id, likes) =>
      client.setQueriesData<Post[]>({ queryKey: ['posts'] }, (posts) =>
        posts?.some((post) => post.id === id)
          ? posts.map((post) => (post.id === id ? { ...post, likes } : post))
          : undefined,
      ),
  }
}

/** The normalizer beside a query client, each told of the other's changes. */
function normy(entries: Entries): Editor {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  for (const [key, posts] of entries) client.setQueryData(key, posts)
  const normalizer = createNormalizer({}, normalizeAll(entries))
  const set = (key: readonly unknown[], posts: any) => {
    client.setQueryData(key, posts)
    normalizer.setQuery(JSON.stringify(key), posts)
  }
  return {
    get: (key) => client.getQueryData(key),
    setLikes(id, likes) {
      for (const { queryKey, data } of normalizer.getQueriesToUpdate({ id, likes }))
        set(JSON.parse(queryKey), data)
    },
  }
}

/** Each `setQuery` copies all that normy holds, so filling it entry by entry would take minutes. */
function normalizeAll(entries: Entries) {
  const all = structuredClone(createNormalizer().getNormalizedData())
  for (const [key, posts] of entries) {
    const one = createNormalizer()
    one.setQuery(JSON.stringify(key), posts as any)
    const { queries, objects, dependentQueries } = one.getNormalizedData()
    Object.assign(all.queries, queries)
    Object.assign(all.objects, objects)
    for (const [id, keys] of Object.entries(dependentQueries))
      all.dependentQueries[id] = [...(all.dependentQueries[id] ?? []), ...keys]
  }
  return all
}

const ROUNDS = 100
/** One of its edits takes longer than all of Tidewell's. */
const NORMY_ROUNDS = 10

function editAmong(size: number, create: (entries: Entries) => Editor, rounds = ROUNDS): Contender {
  return async () => {
    const postOf = (id: string) => ({ id, title: `Post ${id}`, likes: 0 })
    const entries: Entries = range(size).map((at) => {
      const own = range(2).map((place) => postOf(`own ${at} ${place}`))
      return [
        ['posts', at],
        [postOf(`shared ${Math.floor(at / 10)}`), ...own],
      ]
    })
    const editor = create(entries)
    // The first edit builds Tidewell's index, as filling the cache has built normy's.
    editor.setLikes('shared 0', 1)
    const time = await cpuTime(() => {
      for (const round of range(rounds)) editor.setLikes(`shared ${round + 1}`, 2)
    })
    const likesAt = (at: number) => editor.get(['posts', at])![0]!.likes
    equal([9, 10, rounds * 10 + 9, rounds * 10 + 10].map(likesAt).join(), '1,2,2,0')
    return (time / rounds) * 1000
  }
}

export const ENTITY_CASES: Record<string, Case> = {
  entity: {
    title: `Edit a record that 10 of 10,000 entries hold (mean of ${ROUNDS}, and of ${NORMY_ROUNDS} for normy)`,
    unit: 'µs',
    targets: { 'query-core, `setQueriesData`': 50, '@normy/core': 1, 'Tidewell, of 100,000': 0.5 },
    contenders: {
      Tidewell: editAmong(10_000, tidewell),
      'query-core, `setQueriesData`': editAmong(10_000, scan),
      '@normy/core': editAmong(10_000, normy, NORMY_ROUNDS),
      'Tidewell, of 100,000': editAmong(100_000, tidewell),
    },
  },
}
