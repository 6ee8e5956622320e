import { createClient } from '@tidewell/core'
import { TidewellProvider } from '@tidewell/react'
import { tidewell } from '@tidewell/vue'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createApp } from 'vue'
import { offlinePlugins } from './offline/api.ts'
import type { Page } from './page.ts'

// One client, and so one cache, serves every panel of every page.
export const client = createClient({ baseUrl: '/api', plugins: offlinePlugins })

export function mountReact(element: HTMLElement, page: Page) {
  const root = createRoot(element)
  root.render(
    <StrictMode>
      <TidewellProvider client={client}>
        <page.react />
      </TidewellProvider>
    </StrictMode>,
  )
  return () => root.unmount()
}

export function mountVue(element: HTMLElement, page: Page) {
  const app = createApp(page.vue).use(tidewell, client)
  app.mount(element)
  return () => app.unmount()
}

export function mountVanilla(element: HTMLElement, page: Page) {
  return page.vanilla(element, client)
}
