import {
  createClient,
  dehydrate,
  deserialize,
  hydrate,
  serialize,
  tidewell,
  useInfiniteQuery,
  useIsFetching,
  useQueries,
  useQuery,
  useStream,
} from '@tidewell/vue'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createSSRApp, defineAsyncComponent, h, Suspense, useId } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { expectSoon, setUp, step } from '../test/kit.ts'

/** A component that shows what the function from `setup` gives. */
const showing = (setup) => ({
  setup() {
    const view = setup()
    return () => h('p', `[${view()}]`)
  },
})
const plain = (options) =>
  showing(() => {
    const { data, status } = useQuery(options)
    return () => data.value ?? status.value
  })
const awaiting = (options) => ({
  async setup() {
    const { data, status } = await useQuery<string>(options)
    const seen = data.value ?? status.value
    return () => h('p', `[${seen}]`)
  },
})

function toApp(client, parts) {
  const children = () => parts.map((part) => h(part))
  return createSSRApp(() => h(Suspense, () => h('main', children()))).use(tidewell, client)
}

function setUpBoth(options) {
  const settings = { answer: (path) => path.slice(1), staleTime: '1h', ...options }
  const { api, client } = setUp(settings)
  const server = createClient({ ...settings, baseUrl: api.baseUrl, retry: false })
  const container = document.createElement('div')
  const text = () => container.textContent
  return {
    api,
    client,
    server,
    text,
    render: async (...parts) => {
      container.innerHTML = await renderToString(toApp(server, parts))
      return text()
    },
    sendState: () => hydrate(client, deserialize(serialize(dehydrate(server)))),
    /** Hydrates the page. A mismatch is logged, and so fails the test. */
    open: (...parts) => {
      const app = toApp(client, parts)
      app.mount(container)
      onTestFinished(() => app.unmount())
      return step()
    },
  }
}

describe('a server', () => {
  test('waits for queries, awaited or not, and fetches each once for the whole page', async () => {
    const { api, render } = setUpBoth({ staleTime: 0, gcTime: 0 })
    const Nested = { setup: () => useQuery('/b'), render: () => h(plain('/a')) }
    expect(await render(plain('/a'), awaiting('/a'), Nested)).toBe('[a][a][a]')
    expect(api.lines().toSorted()).toEqual(['GET /a', 'GET /b'])
  })

  test('waits for a query that depends on another', async () => {
    const Chain = showing(() => {
      const first = useQuery<string>('/a').data
      const second = useQuery<string>(() => (first.value ? `/${first.value}b` : null)).data
      const list = useQueries(() => (second.value ? [`/${second.value}c`, '/d'] : []))
      return () => list.value.map(({ data }) => data)
    })
    expect(await setUpBoth().render(Chain)).toBe('[abc,d]')
  })

  test('settles a disabled query at once', async () => {
    const { api, render } = setUpBoth()
    expect(await render(awaiting(null), awaiting({ url: '/a', enabled: false }))).toBe(
      '[idle][idle]',
    )
    expect(api.calls).toEqual([])
  })

  test('fetches nothing for a query that has `initialData`', async () => {
    const { api, render } = setUpBoth()
    expect(await render(plain({ url: '/a', initialData: 'seed' }))).toBe('[seed]')
    expect(api.calls).toEqual([])
  })

  test('finishes the page when its client is disposed of', async () => {
    const { api, server, render } = setUpBoth({ answer: undefined })
    const rendering = render(plain('/a'))
    await api.call(1)
    server.dispose()
    expect(await rendering).toBe('[error]')
  })

  test('shares nothing between two users’ pages that render interleaved', async () => {
    const { api } = setUp()
    const pages = ['Ada', 'Grace'].map((user) =>
      renderToString(
        toApp(createClient({ baseUrl: api.baseUrl, headers: { user } }), [plain('/me')]),
      ),
    )
    await api.call(2)
    for (const call of api.calls.toReversed()) call.reply(call.request.headers.get('user'))
    expect(await Promise.all(pages)).toEqual([
      '<main><p>[Ada]</p></main>',
      '<main><p>[Grace]</p></main>',
    ])
  })
})

describe('hydration', () => {
  test.each([{}, { gcTime: 0 }])('fetches no fresh data again, with %o', async (options) => {
    const { client, render, sendState, open, text } = setUpBoth(options)
    const parts = [plain('/a'), awaiting('/b')]
    await render(...parts)
    sendState()
    await open(...parts)
    expect(text()).toBe('[a][b]')
    expect(client.stats()).toMatchObject({ hits: 2, misses: 0 })
  })

  test('matches in every field of every composable, and in `useId`', async () => {
    const { server, render, sendState, open } = setUpBoth({ staleTime: 0 })
    const feed = { request: (page) => `/${page}`, initialPageParam: 1, getNextPageParam: () => 2 }
    const Everything = showing(() => {
      const states = [
        useQuery({ url: '/a', enabled: false }).state,
        useQuery({ url: '/b', refetchInterval: '1s' }).state,
        useQueries(['/c', null]),
        useInfiniteQuery(feed).state,
        useStream('/prices').state,
        useIsFetching(),
      ]
      const id = useId()
      return () => id + JSON.stringify(states.map(({ value }) => value))
    })
    const parts = [Everything, showing(() => String.bind(null, useId()))]
    expect(await render(...parts)).toContain('"hasNextPage":true')
    expect(server.stats()).toMatchObject({ inFlight: 0, streams: 0 })
    sendState()
    await open(...parts)
  })

  test('matches an error that the server showed, sends none of its body, and tries again', async () => {
    const { api, server, render, sendState, open, text } = setUpBoth({ answer: undefined })
    const Page = showing(() => {
      const { data, error } = useQuery('/me')
      return () => data.value ?? `${error.value?.status} ${error.value?.message}`
    })
    const rendering = render(Page)
    ;(await api.call(1)).reply({ trace: 'secret' }, 503)
    expect(await rendering).toContain('503 GET /me')
    expect(serialize(dehydrate(server))).not.toContain('secret')
    sendState()
    await open(Page)
    ;(await api.call(2)).reply('Ada')
    await expectSoon(text, '[Ada]')
  })

  test('matches when storage restores an entry before its spinner hydrates', async () => {
    const { client, render, open, text } = setUpBoth()
    const Page = plain({ url: '/me', enabled: false })
    expect(await render(Page)).toBe('[idle]')
    client.setData('/me', 'restored')
    await open(Page)
    expect(text()).toBe('[restored]')
  })

  test('matches a disabled query that rendered before another loaded its data', async () => {
    const { render, sendState, open, text } = setUpBoth()
    const parts = [plain({ url: '/a', enabled: false }), plain('/a')]
    expect(await render(...parts)).toBe('[idle][a]')
    sendState()
    await open(...parts)
    expect(text()).toBe('[a][a]')
  })

  test('matches when the data changes before a late component hydrates', async () => {
    const { client, render, sendState, open, text } = setUpBoth()
    const Page = plain('/a')
    await render(defineAsyncComponent(async () => Page))
    sendState()
    const code = Promise.withResolvers()
    await open(defineAsyncComponent(() => code.promise))
    client.setData('/a', 'later')
    code.resolve(Page)
    await expectSoon(text, '[later]')
  })

  test('of an awaited query fetches for itself when no state was sent', async () => {
    const { client, render, open, text } = setUpBoth()
    await render(awaiting('/a'))
    await open(awaiting('/a'))
    await expectSoon(() => client.getData('/a'), 'a')
    await step()
    expect(text()).toBe('[a]')
  })
})
