// The tests of core and the bindings again, with the production build in place of core's source.

import { join } from 'node:path'
import type { Plugin } from 'vite'
import { defineConfig } from 'vitest/config'
import projects, { resolveToSource } from '../../vitest.workspace.ts'

const ROOT = join(import.meta.dirname, '../..')
const SOURCE = /(?<=\/packages\/core)\/src\/((?!.*\.test\.ts$).+)\.ts$/

const productionBuild: Plugin = {
  name: 'tidewell:production-build',
  enforce: 'pre',
  async resolveId(specifier, importer, options) {
    const found = await this.resolve(specifier, importer, options)
    return found && { ...found, id: found.id.replace(SOURCE, '/dist/production/$1.js') }
  },
}

export default defineConfig({
  ...resolveToSource,
  root: ROOT,
  plugins: [productionBuild],
  test: {
    maxWorkers: '100%',
    projects: projects
      .filter(({ test }) =>
        ['core', 'react', 'vue', 'devtools', 'canary'].includes(test!.name as string),
      )
      .map((project) => ({
        ...project,
        test: { ...project.test, env: { TIDEWELL_BUILD: 'production' } },
      })),
  },
})
