import { useMutation, useQuery } from '@tidewell/vue'
import { expect, test } from 'vitest'
import { h, KeepAlive, ref } from 'vue'
import { setUp, step } from '../test/kit.ts'

test("a reset takes the last user's data from a page that is kept alive, or has gone", async () => {
  const { client, show, use } = setUp({ staleTime: '1h' })
  client.setData('/me', 'Ann')
  let kept
  const Page = { setup: () => ((kept = useQuery('/me')), () => String(kept.data.value)) }
  const isShown = ref(true)
  const app = show(() => h(KeepAlive, null, isShown.value ? [h(Page)] : []))
  const { result: login, page } = use(() => useMutation({ fetcher: () => 'token of Ann' }))
  await login.mutateAsync()
  isShown.value = false
  page.unmount()
  await step()
  expect([kept.data.value, login.data.value]).toEqual(['Ann', 'token of Ann'])

  await client.reset()
  expect([kept.data.value, login.data.value]).toEqual([undefined, undefined])
  isShown.value = true
  await step()
  expect(app.text()).toBe('undefined')
})
