import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: import.meta.dirname,
  // Only guards against hangs: no test measures time.
  test: { testTimeout: 60_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000 } } },
})
