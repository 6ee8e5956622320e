import { defineConfig } from '@playwright/test'

export default defineConfig({
  // Only guards against hangs: no spec measures time.
  timeout: 90_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
})
