import * as reactQuery from '@tanstack/react-query'
import * as tidewell from '@tidewell/react'
import { equal } from 'node:assert/strict'
import { createElement, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { cpuTime, range, type Case } from '../case.ts'

const IDS = range(1000)
const RENDERS = 100
const BASE_URL = 'https://api.example.com/v1'

const never = () => Promise.reject(new Error('nothing should be fetched'))

/** The cost of one component's render and commit, React's own included. */
async function timeRenders(
  useData: (id: number) => unknown,
  wrap = (list: ReactNode) => list,
): Promise<number> {
  let sum = 0
  function Item({ id }: { id: number }): null {
    sum += useData(id) as number
    return null
  }
  const root = createRoot(document.createElement('div'))
  const list = () => IDS.map((id) => createElement(Item, { id, key: id }))
  const render = () => flushSync(() => root.render(wrap(list())))
  render()
  const time = await cpuTime(() => {
    sum = 0
    range(RENDERS).forEach(render)
  })
  equal(sum, RENDERS * 499_500)
  return (time / RENDERS / IDS.length) * 1000
}

function timeTidewell(optionsOf: (id: number) => tidewell.QueryOptions<number>): Promise<number> {
  const client = tidewell.createClient({ baseUrl: BASE_URL, staleTime: Infinity })
  for (const id of IDS) client.setData(optionsOf(id), id)
  const useData = (id: number) => tidewell.useQuery(optionsOf(id)).data
  return timeRenders(useData, (list) => createElement(tidewell.TidewellProvider, { client }, list))
}

const keyOf = (id: number) => ['todos', id, { done: false }]

function timeReactQuery(): Promise<number> {
  const client = new reactQuery.QueryClient({
    defaultOptions: { queries: { staleTime: Infinity } },
  })
  for (const id of IDS) client.setQueryData(keyOf(id), id)
  const useData = (id: number) =>
    reactQuery.useQuery({ queryKey: keyOf(id), queryFn: () => never() }).data
  return timeRenders(useData, (list) =>
    createElement(reactQuery.QueryClientProvider, { client }, list),
  )
}

export const RERENDER_CASES: Record<string, Case> = {
  'rerender-url': {
    title: 'React: render an unchanged `useQuery` with inline options again, by URL',
    unit: 'µs',
    needsDom: true,
    targets: { 'react-query': 2 },
    contenders: {
      Tidewell: () =>
        timeTidewell((id) => ({ url: '/todos/:id', params: { id }, query: { done: false } })),
      'react-query': timeReactQuery,
      'no hook': () => timeRenders((id) => id),
    },
  },
  'rerender-key': {
    title: 'The same, by key and fetcher',
    unit: 'µs',
    needsDom: true,
    targets: { 'react-query': 2 },
    contenders: {
      Tidewell: () => timeTidewell((id) => ({ key: keyOf(id), fetcher: () => never() })),
      'react-query': timeReactQuery,
    },
  },
}
