import { waitFor } from '@testing-library/react'
import * as tidewell from '@tidewell/react'
import { expect, test, vi } from 'vitest'
import { runRecipe } from '../../../test/support/recipe.ts'
import { setUp, step } from '../test/kit.tsx'

const useSaveTodo = runRecipe('useSaveTodo', tidewell, 'tidewell/react')

test('a hook around useMutation keeps its own callback, and waits for its caller’s', async () => {
  const { api, client, hook } = setUp()
  const [draft, saved] = [{ id: 1 }, { id: 1, title: 'Saved' }]
  const callback = Promise.withResolvers()
  const onSuccess = vi.fn(() => callback.promise)
  const { result } = hook(() => ({
    ...useSaveTodo({ key: ['todos'], onSuccess }),
    writes: tidewell.useWrites({ key: ['todos'] }),
  }))
  await step(() => result.current.mutate(draft))
  const write = await api.call(1)
  write.reply(saved)
  await waitFor(() => expect(onSuccess).toHaveBeenCalledExactlyOnceWith(saved, draft))
  await step()
  expect([write.line, client.getData('/todos/1')]).toEqual(['PUT /todos/1', saved])
  expect(result.current).toMatchObject({ status: 'pending', writes: [{ input: draft }] })
  await step(callback.resolve)
  expect(result.current).toMatchObject({ status: 'success', writes: [] })
})
