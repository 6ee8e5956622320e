import { createServer, defaultClientConditions, type Plugin, type ViteDevServer } from 'vite'
import { ENTRY_POINTS } from '../../scripts/entry-points.js'
import { IS_PRODUCTION } from '../support/build.ts'

/**
 * Where a site serves code. A module of this folder, such as a worker's script, is at
 * `/_source/name.ts`.
 */
export const SOURCES = '/_source/'

const REEXPORT = 'reexport:'

const IMPORT_MAP = { imports: { '@tidewell/': `${SOURCES}@id/${REEXPORT}@tidewell/` } }

/** An empty page, in which `import('@tidewell/core')` and the other entry points work. */
export const BLANK_PAGE = `<!doctype html>
<meta charset="utf-8" />
<title>Tidewell</title>
<link rel="icon" href="data:," />
<script type="importmap">${JSON.stringify(IMPORT_MAP)}</script>
`

/** Lets a page load a package from the same URL as served modules do, so that both get one copy. */
const reexports: Plugin = {
  name: 'tidewell:reexports',
  resolveId: (id) => (id.startsWith(REEXPORT) ? id : null),
  load: (id) => (id.startsWith(REEXPORT) ? `export * from '${id.slice(REEXPORT.length)}'` : null),
}

const PACKAGES = ENTRY_POINTS.map(({ specifier }) => specifier).filter(
  (specifier) => !/\/(cli|next)$/.test(specifier),
)

const CONDITION = IS_PRODUCTION ? 'production' : 'tidewell-source'

/**
 * Serves the packages, bundled from source or from the production build: a page takes seconds to
 * load them module by module. It opens no port of its own.
 *
 * @param cacheDir Where the bundles are written. No other running server may use it.
 */
export function compileSources(cacheDir: string): Promise<ViteDevServer> {
  return createServer({
    configFile: false,
    root: import.meta.dirname,
    base: SOURCES,
    cacheDir,
    appType: 'custom',
    logLevel: 'warn',
    plugins: [reexports],
    resolve: { conditions: [CONDITION, ...defaultClientConditions] },
    optimizeDeps: {
      // Vite does not notice that a linked package's source has changed.
      force: true,
      // Finding a dependency late would reload the page.
      noDiscovery: true,
      include: [...PACKAGES, 'react', 'react/jsx-dev-runtime', 'react-dom/client'],
    },
    server: {
      middlewareMode: true,
      ws: false,
      watch: null,
      headers: { 'service-worker-allowed': '/' },
    },
  })
}
