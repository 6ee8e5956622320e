import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defaultClientConditions, defaultServerConditions, defineConfig } from 'vite'
import { api } from './server/plugin.ts'

/** Makes `@tidewell/*` resolve to its source, so that the playground needs no build. */
const SOURCE = 'tidewell-source'

/** Each test opens a page with an empty cache, which takes seconds to load Tidewell module by module. */
const BUNDLED = {
  include: [
    '@tidewell/core',
    '@tidewell/core/middleware',
    '@tidewell/core/offline',
    '@tidewell/core/storage',
    '@tidewell/devtools',
    '@tidewell/react',
    '@tidewell/vue',
  ],
  // Vite does not notice that a linked package's source has changed.
  force: true,
}

export default defineConfig(({ mode }) => ({
  plugins: [react(), vue(), api()],
  resolve: { conditions: [SOURCE, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
  optimizeDeps: mode === 'e2e' ? BUNDLED : {},
  // A test run neither reloads when a file is saved nor disturbs a playground that is running.
  server: { host: '127.0.0.1', watch: mode === 'e2e' ? null : {} },
  cacheDir: `node_modules/.vite/${mode}`,
}))
