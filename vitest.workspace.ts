import { createRequire } from 'node:module'
import { defaultClientConditions, defaultServerConditions } from 'vite'
import type { TestProjectInlineConfiguration } from 'vitest/config'

/** Makes `@tidewell/*` resolve to its source, so that tests need no build. */
const SOURCE = 'tidewell-source'

function project(name: string, environment: string): TestProjectInlineConfiguration {
  return {
    resolve: { conditions: [SOURCE, ...defaultClientConditions] },
    ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
    test: {
      name,
      environment,
      include: [`packages/${name}/src/**/*.test.{ts,tsx}`],
      // The memory tests collect garbage on demand.
      execArgv: ['--expose-gc'],
      restoreMocks: true,
      unstubGlobals: true,
      // Only a guard against hangs: no test measures time.
      testTimeout: 30_000,
    },
  }
}

/** The React tests again, with React and Testing Library taken from test/react-18. */
function onReact18({ resolve, test, ...rest }: TestProjectInlineConfiguration) {
  const require = createRequire(new URL('test/react-18/', import.meta.url))
  const alias = [
    'react',
    'react/jsx-dev-runtime',
    'react-dom/client',
    'react-dom/server',
    '@testing-library/react',
  ].map((name) => ({ find: new RegExp(`^${name}$`), replacement: require.resolve(name) }))
  const own = { name: 'react-18', env: { REACT_MAJOR: '18' } }
  return { ...rest, resolve: { ...resolve, alias }, test: { ...test, ...own } }
}

/** Handles under the nanostores adapters of Lit and Solid, and in Svelte. */
function adapters(): TestProjectInlineConfiguration {
  const { test, ...rest } = project('adapters', 'jsdom')
  // Left to Node, Solid and Svelte would resolve to their server builds, which never update.
  const server = { deps: { inline: [/solid/, /svelte/] } }
  return { ...rest, test: { ...test, server, include: ['test/adapters/*.test.ts'] } }
}

/** Random sessions of several users, through core and both bindings. */
function canary(): TestProjectInlineConfiguration {
  const { test, ...rest } = project('canary', 'node')
  return { ...rest, test: { ...test, include: ['test/canary/*.test.ts'] } }
}

/** The migration guide and its recipes, beside the libraries that they name. */
function migration(): TestProjectInlineConfiguration {
  const { test, ...rest } = project('migration', 'node')
  return { ...rest, test: { ...test, include: ['test/migration/*.test.ts'] } }
}

/** The stream recipes, against the servers of the libraries that they name. */
function streams(): TestProjectInlineConfiguration {
  const { test, ...rest } = project('streams', 'node')
  return { ...rest, test: { ...test, include: ['test/streams/*.test.ts'] } }
}

export default [
  project('core', 'node'),
  project('react', 'jsdom'),
  onReact18(project('react', 'jsdom')),
  project('vue', 'jsdom'),
  project('devtools', 'jsdom'),
  project('cli', 'node'),
  adapters(),
  canary(),
  migration(),
  streams(),
]
