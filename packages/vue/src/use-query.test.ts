import { tidewell, useClient, useQuery } from '@tidewell/vue'
import { mount } from '@vue/test-utils'
import { describe, expect, test, vi } from 'vitest'
import { computed, createApp, h, isReactive, isReadonly, reactive, ref } from 'vue'
import { z } from 'zod'
import { manual } from '../../../test/support/manual.ts'
import { setUp, step, takeLogs, expectSoon } from '../test/kit.ts'

const echo = (path) => path

describe('the plugin', () => {
  test('gives composables its client', () => {
    const { client, use } = setUp()
    expect(use(useClient).result).toBe(client)
  })

  test('says what is missing', () => {
    const Page = { setup: () => void useQuery('/me'), render: () => null }
    expect(() => mount(Page)).toThrow('app.use(tidewell, client)')
    expect(() => useQuery('/me')).toThrow('in setup()')
    expect(() => createApp({}).use(tidewell)).toThrow('needs a client')
    takeLogs()
  })
})

describe('state', () => {
  test('is loading in the first render, and has the data in the second', async () => {
    const { use } = setUp({ answer: () => ({ id: 7 }) })
    const { result, renders } = use(
      () => useQuery('/users/7'),
      ({ state }) => state.value,
    )
    await expectSoon(() => result.data.value, { id: 7 })
    expect(renders).toMatchObject([
      { status: 'pending', isLoading: true, error: null },
      { status: 'success', isFetching: false, data: { id: 7 } },
    ])
  })

  test('is made of readonly, shallow refs', () => {
    const { client, use } = setUp({ staleTime: '1h' })
    client.setData('/me', { name: 'Ada' })
    const { result } = use(() => useQuery('/me'))
    const { refetch: _, ...refs } = result
    expect(Object.keys(refs)).toEqual(['state', ...Object.keys(result.state.value)])
    expect(Object.values(refs).every(isReadonly)).toBe(true)
    expect(result.data.value).toBe(client.getData('/me'))
  })

  test('can be returned from setup() for a template', async () => {
    const { show } = setUp({ answer: () => 'Ada' })
    const page = show({ setup: () => useQuery('/me'), template: '<p>{{ status }} {{ data }}</p>' })
    await expectSoon(() => page.text(), 'success Ada')
  })

  test('costs no render for a field that was not read', async () => {
    const { client, use } = setUp({ answer: () => ({ id: 7 }) })
    const { result, renders } = use(
      () => useQuery('/me'),
      ({ data }) => data.value,
    )
    await expectSoon(() => result.isSuccess.value, true)
    await client.invalidate()
    await step()
    expect(renders).toEqual([undefined, { id: 7 }])
  })

  test('shows bad options as an error, and recovers', async () => {
    const { use } = setUp({ answer: echo })
    const id = ref()
    const { result } = use(() => useQuery(() => ({ url: '/users/:id', params: { id: id.value } })))
    expect(result.error.value.kind).toBe('usage')
    id.value = 7
    await expectSoon(() => result.data.value, '/users/7')
  })
})

describe('options', () => {
  test.each([
    ['a getter', (id) => () => `/users/${id.value}`],
    ['a computed ref', (id) => computed(() => ({ url: `/users/${id.value}` }))],
    ['a reactive object', (id) => reactive({ url: '/users/:id', params: { id } })],
    ['a ref of an object', (id) => ref({ url: '/users/:id', params: { id } })],
    ['a reactive object in a field', (id) => ({ url: '/users/:id', params: reactive({ id }) })],
    ['a ref in a field', (id) => ({ url: '/users/:id', params: { id } })],
  ])('are followed as %s', async (_, toOptions) => {
    const { api, use } = setUp({ answer: echo })
    const id = ref(1)
    const { result } = use(() => useQuery(toOptions(id)))
    await expectSoon(() => result.data.value, '/users/1')
    id.value = 2
    await expectSoon(() => result.data.value, '/users/2')
    expect(api.calls).toHaveLength(2)
  })

  test('a ref that holds `false` for `enabled` disables', async () => {
    const { use } = setUp({ answer: echo })
    const enabled = ref(false)
    const { result } = use(() => useQuery({ url: '/me', enabled }))
    expect(result.status.value).toBe('idle')
    enabled.value = true
    await expectSoon(() => result.data.value, '/me')
  })

  test('a change deep in a reactive body is a new request', async () => {
    const { api, use } = setUp({ answer: () => 1 })
    const body = reactive({ filters: [{ tag: 'a' }] })
    use(() => useQuery({ url: '/search', method: 'POST', body }))
    await api.call(1)
    body.filters[0].tag = 'b'
    expect(await (await api.call(2)).request.json()).toEqual({ filters: [{ tag: 'b' }] })
  })

  test('an entry keeps the key that it was made with', async () => {
    const { client, use } = setUp()
    const key = reactive(['item', 1])
    use(() => useQuery({ key, fetcher: () => key[1] }))
    await step()
    key[1] = 2
    await step()
    const keys = []
    client.cancel({ predicate: (entry) => keys.push(entry.key) })
    expect(keys).toEqual([
      ['item', 1],
      ['item', 2],
    ])
  })

  test('a schema works inside a deep ref, and the cache gets no proxy', async () => {
    const { client, use } = setUp({ answer: () => ({ id: '7' }), staleTime: 0 })
    const schema = z.object({ id: z.coerce.number() })
    const { result } = use(() => useQuery(ref({ url: '/me', schema, initialData: { id: 0 } })))
    expect(isReactive(client.getData({ url: '/me', schema }))).toBe(false)
    await expectSoon(() => result.data.value, { id: 7 })
  })

  test('a body with a cycle is a usage error', () => {
    const { use } = setUp()
    const body = reactive({})
    body.left = body.right = body
    const { result } = use(() => useQuery({ url: '/search', method: 'POST', body }))
    expect(result.error.value.kind).toBe('usage')
  })

  test('changes in one tick cost one request, and an equal value costs none', async () => {
    const { api, use } = setUp({ answer: echo, staleTime: 0 })
    const text = ref('a')
    const { result } = use(() => useQuery(() => ({ url: `/${text.value.trim()}` })))
    await expectSoon(() => result.data.value, '/a')
    text.value = 'ab'
    expect(result.isLoading.value).toBe(true)
    text.value = 'abc'
    await expectSoon(() => result.data.value, '/abc')
    text.value = 'abc '
    await step()
    expect(result.isFetching.value).toBe(false)
    expect(api.lines()).toEqual(['GET /a', 'GET /abc'])
  })

  test('`refetch` sees a change made just before it', async () => {
    const { api, use } = setUp({ answer: echo })
    const id = ref(1)
    const { result } = use(() => useQuery(() => ({ url: `/users/${id.value}`, enabled: false })))
    id.value = 2
    expect(await result.refetch()).toMatchObject({ data: '/users/2' })
    expect(api.lines()).toEqual(['GET /users/2'])
  })

  test('a getter that throws is reported once to Vue, and is followed again afterwards', async () => {
    const { use } = setUp({ answer: echo })
    const user = ref({ id: 1 })
    const { result, page } = use(
      () => useQuery(() => `/users/${user.value.id}`),
      ({ data }) => data.value,
    )
    const errorHandler = (page.vm.$.appContext.config.errorHandler = vi.fn())
    user.value = null
    await step()
    expect(errorHandler).toHaveBeenCalledOnce()
    user.value = { id: 2 }
    await expectSoon(() => result.data.value, '/users/2')
  })
})

describe('a change of key', () => {
  test('no render shows item 1 under key 2, even if item 1 answers late', async () => {
    const { client, show } = setUp({ staleTime: 0 })
    const fetcher = manual()
    client.setData({ key: [1] }, 'one')
    const renders = []
    const Item = {
      props: ['id'],
      setup(props) {
        const { data } = useQuery(() => ({ key: [props.id], fetcher }))
        return () => String(renders.push(`${props.id}: ${data.value}`))
      },
    }
    const id = ref(1)
    show(() => h(Item, { id: id.value }))
    await step()
    id.value = 2
    await step()
    fetcher.calls[0].resolve('one, late')
    await step()
    fetcher.calls[1].resolve('two')
    await step()
    expect(renders).toEqual(['1: one', '2: undefined', '2: two'])
  })

  test('the refs agree with the key at once', () => {
    const { client, use } = setUp({ staleTime: '1h' })
    client.setData('/items/1', 'one')
    const id = ref(1)
    const { result } = use(() => useQuery(() => `/items/${id.value}`))
    expect(result.data.value).toBe('one')
    id.value = 2
    expect(result.data.value).toBeUndefined()
  })

  test('`keepPreviousData` shows item 1 as a placeholder', async () => {
    const { client, use } = setUp({ staleTime: '1h', keepPreviousData: true })
    client.setData('/items/1', 'one')
    const id = ref(1)
    const { result } = use(() => useQuery(() => `/items/${id.value}`))
    id.value = 2
    await step()
    expect(result.state.value).toMatchObject({ data: 'one', isPlaceholderData: true })
  })
})
