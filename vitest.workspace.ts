import { createRequire } from 'node:module'
import { join } from 'node:path'
import { defaultClientConditions, defaultServerConditions } from 'vite'
import type { TestProjectInlineConfiguration } from 'vitest/config'

// Workers inherit this, and reuse what earlier ones compiled of Vitest, jsdom and TypeScript.
process.env.NODE_COMPILE_CACHE ??= join(import.meta.dirname, 'node_modules/.cache/node')

const SOURCE = 'tidewell-source'

/**
 * Makes `@tidewell/*` resolve to its source, so that tests need no build. It goes in the root config:
 * projects with no Vite options of their own share one server, which transforms each module once.
 */
export const resolveToSource = {
  resolve: { conditions: [SOURCE, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
}

type TestOptions = TestProjectInlineConfiguration['test']

function project(name: string, environment: string, options?: TestOptions) {
  const test: TestOptions = {
    name,
    environment,
    include: [`packages/${name}/src/**/*.test.{ts,tsx}`],
    // Files share a worker, and the set-up file keeps them apart.
    isolate: false,
    setupFiles: ['test/support/isolate-file.ts'],
    // The memory tests collect garbage on demand. A function that V8 is optimising in the
    // background keeps objects alive, which would fail them at random.
    execArgv: ['--expose-gc', '--no-concurrent-recompilation'],
    restoreMocks: true,
    unstubGlobals: true,
    // Only a guard against hangs: no test measures time.
    testTimeout: 30_000,
    ...options,
  }
  return { test }
}

/** The React tests again, with React and Testing Library taken from test/react-18. */
function onReact18(): TestProjectInlineConfiguration {
  const require = createRequire(new URL('test/react-18/', import.meta.url))
  const alias = [
    'react',
    'react/jsx-dev-runtime',
    'react-dom/client',
    'react-dom/server',
    '@testing-library/react',
  ].map((name) => ({ find: new RegExp(`^${name}$`), replacement: require.resolve(name) }))
  const own = { name: 'react-18', env: { REACT_MAJOR: '18' } }
  return { ...project('react', 'jsdom', own), resolve: { alias } }
}

export default [
  project('core', 'node'),
  project('react', 'jsdom'),
  onReact18(),
  project('vue', 'jsdom'),
  project('devtools', 'jsdom'),
  // These run the compiler, which on a busy machine is slow enough to look like a hang.
  project('cli', 'node', { testTimeout: 120_000 }),
  // Handles under the nanostores adapters of Lit and Solid, and in Svelte.
  project('adapters', 'jsdom', {
    include: ['test/adapters/*.test.ts'],
    // Left to Node, Solid and Svelte would resolve to their server builds, which never update.
    server: { deps: { inline: [/solid/, /svelte/] } },
  }),
  // Random sessions of several users, through core and both bindings.
  project('canary', 'node', { include: ['test/canary/*.test.ts'] }),
  // The migration guide and its recipes, beside the libraries that they name.
  project('migration', 'node', { include: ['test/migration/*.test.ts'] }),
  // The stream recipes, against the servers of the libraries that they name.
  project('streams', 'node', { include: ['test/streams/*.test.ts'] }),
]
