// The tests of core and the bindings again, with the production build in place of core's source.

import { join } from 'node:path'
import type { Plugin } from 'vite'
import { defineConfig } from 'vitest/config'
import workspace from '../../vitest.workspace.ts'

const ROOT = join(import.meta.dirname, '../..')
const SOURCE = /(?<=\/packages\/core)\/src\/((?!.*\.test\.ts$).+)\.ts$/

const productionBuild: Plugin = {
  name: 'tidewell:production-build',
  enforce: 'pre',
  async resolveId(specifier, importer, options) {
    const found = await this.resolve(specifier, importer, options)
    return found && { ...found, id: found.id.replace(SOURCE, '/dist/production/$1.js') }
  },
  load(id) {
    if (SOURCE.test(id)) throw new Error(`${id} was loaded in place of its production build`)
  },
}

const named = (name: string) => workspace.find(({ test }) => test?.name === name)!
const core = named('core')

const projects = [
  { ...core, test: { ...core.test, name: 'build', include: ['test/production/*.test.ts'] } },
  ...['core', 'react', 'vue', 'devtools', 'canary'].map(named),
]

export default defineConfig({
  root: ROOT,
  test: {
    projects: projects.map((project) => ({
      ...project,
      root: ROOT,
      plugins: [productionBuild],
      test: { ...project.test, env: { TIDEWELL_BUILD: 'production' } },
    })),
  },
})
