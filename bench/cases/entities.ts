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
  set(key: readonly unknown[], posts: Post[]): void
  get(key: readonly unknown[]): Post[] | undefined
  setLikes(id: string, likes: number): void
}

function tidewell(): Editor {
  const client = createClient({ staleTime: Infinity, maxEntries: Infinity })
  const post = entity<Post>((value) => value.id)
  return {
    set: (key, posts) => client.setData({ key }, posts),
    get: (key) => client.getData({ key }),
    setLikes: (id, likes) => client.updateAll(post(id), (old) => ({ ...old, likes })),
  }
}

function scan(): Editor {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  return {
    set: (key, posts) => client.setQueryData(key, posts),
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
function normy(): Editor {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  const normalizer = createNormalizer()
  const set = (key: readonly unknown[], posts: any) => {
    client.setQueryData(key, posts)
    normalizer.setQuery(JSON.stringify(key), posts)
  }
  return {
    set,
    get: (key) => client.getQueryData(key),
    setLikes(id, likes) {
      for (const { queryKey, data } of normalizer.getQueriesToUpdate({ id, likes }))
        set(JSON.parse(queryKey), data)
    },
  }
}

const ROUNDS = 100

function editAmong(size: number, create: () => Editor): Contender {
  return async () => {
    const editor = create()
    const postOf = (id: string) => ({ id, title: `Post ${id}`, likes: 0 })
    for (const at of range(size)) {
      const own = range(2).map((place) => postOf(`own ${at} ${place}`))
      editor.set(['posts', at], [postOf(`shared ${Math.floor(at / 10)}`), ...own])
    }
    // The first edit builds Tidewell's index, as filling the cache has built normy's.
    editor.setLikes('shared 0', 1)
    const time = await cpuTime(() => {
      for (const round of range(ROUNDS)) editor.setLikes(`shared ${round + 1}`, 2)
    })
    const likesAt = (at: number) => editor.get(['posts', at])![0]!.likes
    equal([9, 10, ROUNDS * 10 + 9, ROUNDS * 10 + 10].map(likesAt).join(), '1,2,2,0')
    return (time / ROUNDS) * 1000
  }
}

export const ENTITY_CASES: Record<string, Case> = {
  entity: {
    title: `Edit a record that 10 of 10,000 entries hold (mean of ${ROUNDS})`,
    unit: 'µs',
    targets: { 'query-core, `setQueriesData`': 50, '@normy/core': 1, 'Tidewell, of 100,000': 0.5 },
    contenders: {
      Tidewell: editAmong(10_000, tidewell),
      'query-core, `setQueriesData`': editAmong(10_000, scan),
      '@normy/core': editAmong(10_000, normy),
      'Tidewell, of 100,000': editAmong(100_000, tidewell),
    },
  },
}
