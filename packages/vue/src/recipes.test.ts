import * as tidewell from '@tidewell/vue'
import { expect, test, vi } from 'vitest'
import { ref, toValue } from 'vue'
import { runRecipe } from '../../../test/support/recipe.ts'
import { expectSoon, setUp, step } from '../test/kit.ts'

const useSaveTodo = runRecipe('useSaveTodo', { ...tidewell, toValue }, 'tidewell/vue')

test('a composable around useMutation follows its caller’s options, and waits for their callback', async () => {
  const { api, client, use } = setUp()
  const [draft, saved] = [{ id: 1 }, { id: 1, title: 'Saved' }]
  const callback = Promise.withResolvers()
  const onSuccess = vi.fn(() => callback.promise)
  const enabled = ref(false)
  const { result } = use(() => useSaveTodo(() => ({ enabled: enabled.value, onSuccess })))
  await expect(result.mutateAsync(draft)).rejects.toMatchObject({ kind: 'usage' })

  enabled.value = true
  result.mutate(draft)
  const write = await api.call(1)
  write.reply(saved)
  await expectSoon(() => onSuccess.mock.calls, [[saved, draft]])
  await step()
  expect([write.line, client.getData('/todos/1')]).toEqual(['PUT /todos/1', saved])
  expect(result.status.value).toBe('pending')
  callback.resolve()
  await expectSoon(() => result.status.value, 'success')
})
