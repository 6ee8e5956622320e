import { PiniaColada, useQuery as coladaQuery } from '@pinia/colada'
import * as reactQuery from '@tanstack/react-query'
import * as vueQuery from '@tanstack/vue-query'
import * as tidewellReact from '@tidewell/react'
import * as tidewellVue from '@tidewell/vue'
import { equal } from 'node:assert/strict'
import { createPinia } from 'pinia'
import { createElement, Fragment, useState, useSyncExternalStore, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import useSWR from 'swr'
import { createApp, defineComponent, h, type App } from 'vue'
import { cpuTime, range, type Case } from '../case.ts'

const IDS = range(10_000)
const load = async (id: number) => `${id},`
const EXPECTED = IDS.map((id) => `${id},`).join('')

/** From the first render until every component shows its data. */
async function timeMount(mount: (root: HTMLElement) => void): Promise<number> {
  const root = document.body.appendChild(document.createElement('div'))
  const time = await cpuTime(async () => {
    mount(root)
    while (root.textContent.length < EXPECTED.length) {
      await new Promise((resolve) => setTimeout(resolve, 20))
    }
  })
  equal(root.textContent, EXPECTED)
  return time
}

function mountReact(
  useData: (id: number) => string | undefined,
  wrap = (list: ReactNode) => createElement(Fragment, null, list) as ReactNode,
): Promise<number> {
  const Item = ({ id }: { id: number }) => createElement('i', null, useData(id))
  const list = () => createElement('p', null, ...IDS.map((id) => createElement(Item, { id })))
  return timeMount((root) => createRoot(root).render(wrap(list())))
}

function mountVue(
  follow: (id: number) => { readonly value: string | undefined },
  install: (app: App) => App,
): Promise<number> {
  const Item = defineComponent(
    ({ id }: { id: number }) => {
      const data = follow(id)
      return () => h('i', data.value)
    },
    { props: ['id'] },
  )
  const items = () => IDS.map((id) => h(Item, { id }))
  return timeMount((root) => install(createApp({ render: () => h('p', items()) })).mount(root))
}

/** The least that any store could cost: a value and a listener. */
function useBareStore(id: number): string | undefined {
  const [[subscribe, read]] = useState(() => {
    let data: string | undefined
    const start = (onChange: () => void) => {
      void load(id).then((loaded) => (data = loaded) && onChange())
      return () => {}
    }
    return [start, () => data] as const
  })
  return useSyncExternalStore(subscribe, read)
}

const ours = (id: number) => ({ key: ['item', id], fetcher: () => load(id) })
const theirs = (id: number) => ({ queryKey: ['item', id], queryFn: () => load(id) })

const useTidewell = (id: number) => tidewellReact.useQuery(ours(id)).data
const useSwr = (id: number) => useSWR(['item', id], () => load(id)).data
const useReactQuery = (id: number) => reactQuery.useQuery(theirs(id)).data

export const MOUNT_CASES: Record<string, Case> = {
  react: {
    title: 'React: mount 10,000 components with their own queries',
    unit: 'ms',
    needsDom: true,
    targets: { SWR: 1 },
    contenders: {
      Tidewell() {
        const client = tidewellReact.createClient()
        return mountReact(useTidewell, (list) =>
          createElement(tidewellReact.TidewellProvider, { client }, list),
        )
      },
      SWR: () => mountReact(useSwr),
      'react-query'() {
        const client = new reactQuery.QueryClient()
        return mountReact(useReactQuery, (list) =>
          createElement(reactQuery.QueryClientProvider, { client }, list),
        )
      },
      'bare useSyncExternalStore': () => mountReact(useBareStore),
    },
  },
  vue: {
    title: 'Vue: mount 10,000 components with their own queries',
    unit: 'ms',
    needsDom: true,
    targets: { 'vue-query': 1, 'Pinia Colada': 1 },
    contenders: {
      Tidewell: () =>
        mountVue(
          (id) => tidewellVue.useQuery(ours(id)).data,
          (app) => app.use(tidewellVue.tidewell, tidewellVue.createClient()),
        ),
      'vue-query': () =>
        mountVue(
          (id) => vueQuery.useQuery(theirs(id)).data,
          (app) => app.use(vueQuery.VueQueryPlugin),
        ),
      'Pinia Colada': () =>
        mountVue(
          (id) => coladaQuery({ key: ['item', id], query: () => load(id) }).data,
          (app) => app.use(createPinia()).use(PiniaColada),
        ),
    },
  },
}
