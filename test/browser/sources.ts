import { createServer, defaultClientConditions, type ViteDevServer } from 'vite'

/**
 * Where a site serves code. A module of this folder, such as a worker's script, is at
 * `/_source/name.ts`, and a package is at `/_source/@id/@tidewell/core`.
 */
export const SOURCES = '/_source/'

const IMPORT_MAP = { imports: { '@tidewell/': `${SOURCES}@id/@tidewell/` } }

/** An empty page, in which `import('@tidewell/core')` and the other entry points work. */
export const BLANK_PAGE = `<!doctype html>
<meta charset="utf-8" />
<title>Tidewell</title>
<link rel="icon" href="data:," />
<script type="importmap">${JSON.stringify(IMPORT_MAP)}</script>
`

/** Compiles the packages from source on request. It opens no port of its own. */
export function compileSources(): Promise<ViteDevServer> {
  return createServer({
    configFile: false,
    root: import.meta.dirname,
    base: SOURCES,
    appType: 'custom',
    logLevel: 'warn',
    resolve: { conditions: ['tidewell-source', ...defaultClientConditions] },
    // Finding a dependency late would reload the page. Only CommonJS needs to be listed.
    optimizeDeps: {
      noDiscovery: true,
      include: ['react', 'react/jsx-dev-runtime', 'react-dom/client'],
    },
    server: {
      middlewareMode: true,
      ws: false,
      watch: null,
      headers: { 'service-worker-allowed': '/' },
    },
  })
}
