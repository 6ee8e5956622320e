import { defineConfig } from 'vitest/config'
import projects, { resolveToSource } from './vitest.workspace.ts'

export default defineConfig({
  ...resolveToSource,
  // By default Vitest leaves one core free, which on two cores doubles the time.
  test: { projects, maxWorkers: '100%' },
})
