import { defineConfig } from '@playwright/test'
import browserTests from '../browser/playwright.config.ts'

export default defineConfig({
  ...browserTests,
  testDir: import.meta.dirname,
  // Only a guard against hangs. Each test has npm build Tidewell from Git.
  timeout: 900_000,
})
