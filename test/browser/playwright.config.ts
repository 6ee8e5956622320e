import { execSync } from 'node:child_process'
import { defineConfig } from '@playwright/test'

export default defineConfig({
  testMatch: '**/*.spec.ts',
  // Only guards against hangs: no spec measures time.
  timeout: 90_000,
  expect: { timeout: 30_000 },
  workers: 1,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    launchOptions: { executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim() },
  },
})
