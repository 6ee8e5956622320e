import { createFetcherClient, createQuery, liveFeed } from '@tidewell/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { manualSource } from '../../../../test/support/source.ts'

function watchTodos(feed: Parameters<typeof liveFeed>[0]) {
  const client = createFetcherClient()
  onTestFinished(client.dispose)
  const live = liveFeed<string[], any>(feed, { apply: (todos, { data }) => [...todos, data] })
  const todos = createQuery(client, { key: ['todos'], fetcher: () => ['milk'], live })
  onTestFinished(todos.listen(() => {}))
  return todos
}

describe('a live query on a client without HTTP', () => {
  it("applies a fetcher's events", async () => {
    const { fetcher, last } = manualSource()
    const todos = watchTodos({ key: ['changes'], fetcher })
    await vi.waitFor(() => expect(todos.get().isLive).toBe(true))
    last().send('eggs')
    await vi.waitFor(() => expect(todos.get().data).toEqual(['milk', 'eggs']))
  })

  it("refuses a feed's URL by naming createClient", () => {
    expect(watchTodos('https://api.test/changes').get().error).toMatchObject({
      kind: 'usage',
      message: expect.stringContaining('createClient'),
    })
  })
})
