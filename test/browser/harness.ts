// Runs library code in real pages, against real servers:
//
//   test('…', async ({ serve, open }) => {
//     const site = await serve(() => ({ id: 7 }))
//     const page = await open(site)
//     const user = await page.evaluate(async () => {
//       const { createHttp } = await import('@tidewell/core')
//       return createHttp().get('/users/7')
//     })
//   })

import { join } from 'node:path'
import { test as base, type Page } from '@playwright/test'
import type { ViteDevServer } from 'vite'
import { startSite, type Handler, type Site } from './site.ts'
import { compileSources } from './sources.ts'

export { expect } from '@playwright/test'

interface Fixtures {
  /** Starts a site that lasts for the test. Each has its own origin, and so its own storage. */
  serve: (handle?: Handler) => Promise<Site>
  /** Opens a tab on a site's blank page. Tabs on one site share its storage, locks and channels. */
  open: (site: Site) => Promise<Page>
}

export const test = base.extend<Fixtures, { sources: ViteDevServer }>({
  sources: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, provide, { parallelIndex }) => {
      const cacheDir = join(import.meta.dirname, `node_modules/.vite/worker-${parallelIndex}`)
      const sources = await compileSources(cacheDir)
      await provide(sources)
      await sources.close()
    },
    { scope: 'worker' },
  ],

  async serve({ sources }, provide) {
    const sites: Site[] = []
    await provide(async (handle = () => {}) => {
      const site = await startSite(sources, handle)
      sites.push(site)
      return site
    })
    for (const site of sites) site.close()
  },

  async open({ context }, provide) {
    await provide(async (site) => {
      const page = await context.newPage()
      await page.goto(site.url)
      return page
    })
  },
})
