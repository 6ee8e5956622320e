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

export default [project('core', 'node'), project('react', 'jsdom'), project('vue', 'jsdom')]
