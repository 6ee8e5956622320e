import { waitFor } from '@testing-library/react'
import { useMutation, useQuery, useSuspenseQuery, useWrites } from '@tidewell/react'
import { Suspense, useEffect, useRef } from 'react'
import { expect, test, vi } from 'vitest'
import { setUp, step } from '../test/kit.tsx'

const adding = {
  key: ['todos', 'add'],
  request: (body) => ({ url: '/todos', method: 'POST', body }),
}

test('`useWrites` shows the pending writes of a mutation in another component', async () => {
  const { api, hook } = setUp()
  const add = hook(() => useMutation(adding))
  const list = hook((key) => useWrites({ key }).map(({ input }) => input), ['todos'])
  await step(() => ['a', 'b'].forEach(add.result.current.mutate))
  expect(list.result.current).toEqual(['a', 'b'])
  ;(await api.call(1)).reply({})
  await waitFor(() => expect(list.result.current).toEqual(['b']))
  list.rerender(['users'])
  expect(list.result.current).toEqual([])
})

test("a call's callbacks survive StrictMode, and not an unmounting", async () => {
  const { hook } = setUp({ isStrict: true })
  const [answers, onSuccess] = [[Promise.withResolvers(), Promise.withResolvers()], vi.fn()]
  const { result, unmount } = hook(() => {
    const { mutate } = useMutation({ fetcher: (at) => answers[at].promise })
    const hasSent = useRef(false)
    useEffect(() => {
      if (!hasSent.current) mutate(0, { onSuccess })
      hasSent.current = true
    }, [mutate])
    return mutate
  })
  await step(() => answers[0].resolve('mounted'))
  await step(() => result.current(1, { onSuccess }))
  unmount()
  await step(() => answers[1].resolve('gone'))
  expect(onSuccess.mock.calls).toEqual([['mounted', 0]])
})

test.each([
  [false, 0, false],
  ['always', Infinity, true],
])(
  'the first render knows what `refetchOnMount: %s` will do',
  (refetchOnMount, staleTime, isFetching) => {
    const { client, hook } = setUp({ refetchOnMount, staleTime })
    client.setData('/me', 'Ann')
    expect(hook(() => useQuery('/me').isFetching).renders).toEqual([isFetching])
  },
)

test("`refetchOnMount: 'always'` does not repeat the fetch that a render has waited for", async () => {
  const { api, client, show } = setUp({ refetchOnMount: 'always', answer: () => 'Ann' })
  const Me = () => <p>{useSuspenseQuery('/me').data}</p>
  await show(
    <Suspense>
      <Me />
    </Suspense>,
  ).findByText('Ann')
  await step()
  expect([api.calls.length, client.stats().inFlight]).toEqual([1, 0])
})
