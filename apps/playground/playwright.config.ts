import { execSync } from 'node:child_process'
import { defineConfig } from '@playwright/test'

export default defineConfig({
  testDir: 'e2e',
  // Each test has its own cookie, and so its own state on the server.
  fullyParallel: true,
  workers: 2,
  // Only guards against hangs: no test measures time.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${process.env.PLAYGROUND_PORT}`,
    launchOptions: { executablePath: execSync('command -v chromium', { encoding: 'utf8' }).trim() },
  },
  webServer: {
    command: 'node node_modules/vite/bin/vite.js --mode e2e --port 0',
    // Playwright hands the port that Vite chose to the workers, as PLAYGROUND_PORT.
    wait: { stdout: /127\.0\.0\.1:.*?(?<playground_port>\d{4,5})/ },
    timeout: 120_000,
  },
})
