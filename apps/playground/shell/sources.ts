export interface Source {
  /** From the playground's root. */
  path: string
  /** A short name for its tab. */
  name: string
  text: string
}

const files = import.meta.glob<string>(['/pages/**/*.{ts,tsx,vue}', '/server/routes/*.ts'], {
  query: '?raw',
  import: 'default',
})

const PANELS = ['react.tsx', 'vue.vue', 'vanilla.ts']

/** The very files that a page runs: its panels, the rest of its folder, its routes, the set-up. */
export function loadSources(folder: string, routes: string[]): Promise<Source[]> {
  const base = `/pages/${folder}/`
  const paths = new Set([
    ...PANELS.map((name) => base + name),
    ...Object.keys(files).filter((path) => path.startsWith(base) && path !== `${base}page.ts`),
    ...routes.map((name) => `/server/routes/${name}.ts`),
    '/pages/endpoints.ts',
    '/pages/setup.tsx',
  ])
  return Promise.all(
    Array.from(paths, async (path) => {
      const load = files[path]
      if (!load) throw new Error(`${path} does not exist`)
      return {
        path: path.slice(1),
        name: path.replace(/^.*\/(?=routes\/)|^\/pages\/(.*\/)?/, ''),
        text: await load(),
      }
    }),
  )
}
