import { execSync } from 'node:child_process'
import { defineConfig } from '@playwright/test'

export default defineConfig({
  testMatch: '**/*.spec.ts',
  // Only guards against hangs: no spec measures time.
  timeout: 90_000,
  expect: { timeout: 30_000 },
  // Each test has its own browser context and its own servers, on ports that the system picks.
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    launchOptions: { executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim() },
  },
})
