// The three ways to show a client: plain handles, React and Vue.

import * as core from '@tidewell/core'
import * as react from '@tidewell/react'
import * as vue from '@tidewell/vue'
import { Component, createElement as h, Suspense, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { createApp, h as vueH, KeepAlive, shallowRef } from 'vue'
import type { App } from './app.ts'
import { mutationOf, pages, queryOf, streamOf } from './work.ts'

/** One piece of a page. */
export interface View {
  /** Its methods as they are now, such as `mutate` or `fetchNextPage`. */
  methods(): Record<string, any>
  /** All that it shows, or would if it were asked. */
  read(): unknown
  /** Takes it off the page, or brings it back. */
  toggle(): void
  close(): void
}

function choose(app: App): [kind: string, options: any] {
  const makers: [string, () => unknown][] = [
    [
      'Query',
      () => ({
        ...queryOf(app),
        initialData: app.scheduler.oneIn(4) ? () => app.client.getData('/me') : undefined,
      }),
    ],
    ['Queries', () => [queryOf(app), queryOf(app)]],
    ['InfiniteQuery', () => pages],
    ['Mutation', () => mutationOf(app)],
    ['Mutation', () => mutationOf(app)],
    ['Writes', () => undefined],
    ['Stream', () => streamOf(app)],
  ]
  const [kind, make] = app.scheduler.pick(makers)
  return [kind, make()]
}

function chooseSuspending(app: App): [kind: string, options: any] {
  return app.scheduler.pick<[string, unknown]>([
    ['SuspenseQuery', queryOf(app)],
    ['SuspenseQueries', [queryOf(app), queryOf(app)]],
    ['SuspenseInfiniteQuery', pages],
  ])
}

export function plainView(app: App): View {
  const [kind, options] = choose(app)
  const handle = Reflect.get(core, `create${kind}`)(app.client, options)
  const listen = () => handle.subscribe((state: unknown) => app.hear(`a ${kind}'s listener`, state))
  let stop = listen()
  return {
    methods: () => handle,
    read: () => handle.get(),
    toggle: () => (stop = stop ? void stop() : listen()),
    close: () => stop?.(),
  }
}

class ErrorBoundary extends Component<{ app: App; children?: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false }
  static getDerivedStateFromError = () => ({ hasFailed: true })
  override render() {
    return this.state.hasFailed ? null : this.props.children
  }
}

export function reactView(app: App, state: core.DehydratedState | undefined): View {
  const suspends = app.scheduler.oneIn(3)
  const [kind, options] = suspends ? chooseSuspending(app) : choose(app)
  let result = {}
  function Content() {
    try {
      result = Reflect.get(react, `use${kind}`)(options)
    } catch (thrown) {
      app.see('what a render throws', thrown)
      throw thrown
    }
    app.see(`a render of use${kind}`, result)
    return h('p', null, JSON.stringify(result))
  }
  const container = document.createElement('div')
  const root = createRoot(container, { onCaughtError() {} })
  let isShown = false
  const toggle = () => {
    const content = h(ErrorBoundary, { app }, h(Suspense, null, h(Content)))
    const page = (isShown = !isShown) && h(react.HydrationBoundary, { state }, content)
    flushSync(() => root.render(h(react.TidewellProvider, { client: app.client }, page)))
  }
  toggle()
  return {
    methods: () => result,
    // React hides what a boundary had shown, behind its fallback.
    read: () => [...container.querySelectorAll('p:not([style*=none])')].map((p) => p.textContent),
    toggle,
    close: () => root.unmount(),
  }
}

export function vueView(app: App): View {
  const [kind, options] = choose(app)
  let result: any
  const stateNow = () => (result.state ?? result).value
  const Content = {
    setup() {
      result = Reflect.get(vue, `use${kind}`)(options)
      return () => (app.see(`a render of use${kind}`, stateNow()), JSON.stringify(stateNow()))
    },
  }
  const isShown = shallowRef(true)
  const container = document.createElement('div')
  const root = createApp(() => vueH(KeepAlive, null, isShown.value ? [vueH(Content)] : []))
  root.use(vue.tidewell, app.client).mount(container)
  return {
    methods: () => result,
    read: () => [stateNow(), container.textContent],
    toggle: () => (isShown.value = !isShown.value),
    close: () => root.unmount(),
  }
}
