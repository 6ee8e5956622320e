import { tidewell, useQuery, useStream } from '@tidewell/vue'
import { describe, expect, test, vi } from 'vitest'
import { createApp, effectScope, h, KeepAlive, nextTick, onMounted, ref, Transition } from 'vue'
import { setUp, step, expectSoon } from '../test/kit.ts'

const Other = { render: () => h('p', 'other') }

/** A page that shows one query. */
function pageOf(options) {
  const setup = () => {
    const { data } = useQuery(options)
    return () => h('p', data.value)
  }
  return { setup }
}

describe('the end of a scope', () => {
  test('unmounting aborts the request', async () => {
    const { api, use } = setUp()
    const { page } = use(() => useQuery('/me'))
    const { signal } = (await api.call(1)).request
    page.unmount()
    await expectSoon(() => signal.aborted, true)
  })

  test('a scope outside any component works until it is stopped', async () => {
    const { api, client } = setUp({ answer: (path) => path })
    const app = createApp({}).use(tidewell, client)
    const scope = effectScope()
    const id = ref(1)
    const { data } = app.runWithContext(() => scope.run(() => useQuery(() => `/${id.value}`)))
    await expectSoon(() => data.value, '/1')
    scope.stop()
    id.value = 2
    await client.invalidate()
    await step()
    expect(data.value).toBe('/1')
    expect(api.calls).toHaveLength(1)
  })

  test('a key getter is not evaluated for a route that has replaced its page', async () => {
    const { show } = setUp()
    const route = ref({ params: { id: 1 } })
    const getter = vi.fn(() => `/users/${route.value.params.id}`)
    let query
    const User = {
      setup() {
        query = useQuery(getter)
        return () => query.status.value
      },
    }
    show(() => h(route.value.params ? User : Other))
    route.value = {}
    await step()
    expect(query.data.value).toBeUndefined()
    expect(getter).toHaveBeenCalledOnce()
  })

  test('a composable that is called after mounting starts too', async () => {
    const { use } = setUp({ answer: () => 'Ada' })
    let query
    use(() => onMounted(() => (query = useQuery('/me'))))
    await expectSoon(() => query.data.value, 'Ada')
  })
})

describe('<KeepAlive>', () => {
  function keep(show, Page, wrap = (view) => view()) {
    const isShown = ref(true)
    const page = show(() => wrap(() => h(KeepAlive, () => h(isShown.value ? Page : Other))))
    const turn = (value) => {
      isShown.value = value
      return nextTick()
    }
    return { page, park: () => turn(false), restore: () => turn(true) }
  }

  test.each([
    ['a page', (Page) => Page],
    ['a component deep in a page', (Page) => ({ render: () => h('div', h(Page)) })],
    // This fails on a Vue that has dropped `scope.parent`, which is not public.
    ['a scope within a page', (Page) => ({ setup: () => effectScope().run(Page.setup) })],
  ])('%s makes no request while parked, and one on return if stale', async (_, nest) => {
    const { client, show } = setUp()
    vi.useFakeTimers()
    const fetcher = vi.fn(() => fetcher.mock.calls.length)
    const { page, park, restore } = keep(
      show,
      nest(pageOf({ key: [], fetcher, refetchInterval: '1s' })),
    )
    await vi.advanceTimersByTimeAsync(0)
    await park()
    await vi.advanceTimersByTimeAsync(60_000)
    window.dispatchEvent(new Event('focus'))
    await client.invalidate()
    expect(fetcher).toHaveBeenCalledTimes(1)
    await restore()
    await vi.advanceTimersByTimeAsync(500)
    expect(fetcher).toHaveBeenCalledTimes(2)
    expect(page.text()).toBe('2')
  })

  test('a page that returns to fresh data shows what is cached now, with no request', async () => {
    const { api, client, show } = setUp({ staleTime: '1h' })
    client.setData('/me', 'Ada')
    const { page, park, restore } = keep(show, pageOf('/me'))
    await park()
    client.setData('/me', 'Grace')
    await restore()
    expect(page.text()).toBe('Grace')
    await step()
    expect(api.calls).toEqual([])
  })

  test.each([
    ['alone', undefined],
    ['in a <Transition>', (view) => h(Transition, view)],
  ])('%s, a parked getter sees no other route, and the new one on return', async (_, wrap) => {
    const { api, show } = setUp({ answer: (path) => path, staleTime: 0 })
    const route = ref({ id: 1 })
    const getter = vi.fn(() => `/users/${route.value.id}`)
    const { page, park, restore } = keep(show, pageOf(getter), wrap)
    await expectSoon(() => page.text(), '/users/1')
    route.value = {}
    await park()
    route.value = { id: 'of some other page' }
    await step()
    expect(getter).toHaveBeenCalledOnce()
    route.value = { id: 2 }
    await restore()
    await expectSoon(() => api.lines(), ['GET /users/1', 'GET /users/2'])
    route.value = { id: 3 }
    await expectSoon(() => page.text(), '/users/3')
  })

  test('a page that returns with other props renders none of its old data under them', async () => {
    const { client, show } = setUp({ staleTime: '1h' })
    for (const id of [1, 2]) client.setData(`/items/${id}`, `item ${id}`)
    const renders = []
    const Item = {
      props: ['id'],
      setup(props) {
        const { data } = useQuery<string>(() => `/items/${props.id}`)
        return () => h('p', renders.push(`${props.id}: ${data.value}`))
      },
    }
    const id = ref(1)
    show(() => h(KeepAlive, () => (id.value ? h(Item, { id: id.value }) : h(Other))))
    for (id.value of [0, 2]) await step()
    expect(renders).toEqual(['1: item 1', '2: item 2'])
  })

  test('a component that mounts inside a parked page waits for its return', async () => {
    const { client, show } = setUp({ answer: () => 'Ada' })
    const hasChild = ref(false)
    const Child = pageOf('/me')
    const { page, park, restore } = keep(show, {
      render: () => h('div', hasChild.value && h(Child)),
    })
    await park()
    hasChild.value = true
    await step()
    expect(client.stats().misses).toBe(0)
    await restore()
    await expectSoon(() => page.text(), 'Ada')
  })

  test('a component that is not the one being kept works as usual', async () => {
    const { show } = setUp({ answer: (path) => path })
    const id = ref(1)
    const Page = pageOf(() => `/${id.value}`)
    const page = show(() => h(KeepAlive, () => h('div', h(Page))))
    id.value = 2
    await expectSoon(() => page.text(), '/2')
  })

  test('a store goes on working when the page that first used it is parked', async () => {
    const { show } = setUp({ answer: (path) => path })
    const id = ref(1)
    let store
    const { park } = keep(show, {
      setup() {
        store = effectScope(true).run(() => useQuery(() => `/${id.value}`))
        return () => h('p')
      },
    })
    await park()
    id.value = 2
    await expectSoon(() => store.data.value, '/2')
  })

  test('a stream closes while parked, and connects again on return', async () => {
    const { api, client, show } = setUp()
    const { page, park, restore } = keep(show, {
      setup() {
        const { data } = useStream('/prices')
        return () => h('p', data.value)
      },
    })
    ;(await api.call(1)).emit('1')
    await expectSoon(() => page.text(), '1')
    await park()
    await expectSoon(() => client.stats().streams, 0)
    await restore()
    ;(await api.call(2)).emit('2')
    await expectSoon(() => page.text(), '2')
  })
})
