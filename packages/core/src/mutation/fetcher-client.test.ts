import { createFetcherClient, createMutation } from '@tidewell/core'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

const todos = { key: ['todos'], fetcher: () => ['milk'] }

async function setUp() {
  const client = createFetcherClient()
  onTestFinished(client.dispose)
  await client.query(todos)
  return client
}

describe('a mutation on a client without HTTP', () => {
  it('shows its patch, retries its fetcher, and keeps the patch on success', async () => {
    const client = await setUp()
    const fetcher = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch'))
    const add = createMutation<string, string>(client, {
      fetcher: fetcher.mockResolvedValue('saved'),
      retry: { limit: 1, delay: 0 },
      optimistic: (todo, patch) => patch<string[]>(todos, (list) => [...list, todo]),
    })
    const saved = add.mutateAsync('eggs')
    expect(client.getData(todos)).toEqual(['milk', 'eggs'])
    expect(await saved).toBe('saved')
    expect(fetcher).toHaveBeenCalledTimes(2)
    expect(client.getData(todos)).toEqual(['milk', 'eggs'])
  })

  it('refuses a `request` by naming createClient, before it patches anything', async () => {
    const optimistic = vi.fn()
    const request = () => ({ url: 'https://api.test/todos', method: 'POST' })
    const add = createMutation(await setUp(), { request, optimistic })
    await expect(add.mutateAsync()).rejects.toMatchObject({
      kind: 'usage',
      message: expect.stringContaining('createClient'),
    })
    expect(optimistic).not.toHaveBeenCalled()
  })
})
