import type { Page } from '../pages/page.ts'

const loaders = import.meta.glob<Page>('/pages/*/page.ts', { import: 'default' })

export function loadPage(folder: string): Promise<Page> {
  const load = loaders[`/pages/${folder}/page.ts`]
  if (!load) throw new Error(`pages/${folder}/page.ts does not exist`)
  return load()
}
