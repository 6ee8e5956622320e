import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defaultClientConditions, defaultServerConditions, defineConfig } from 'vite'
import { api } from './server/plugin.ts'

/** Makes `@tidewell/*` resolve to its source, so that the playground needs no build. */
const SOURCE = 'tidewell-source'

export default defineConfig(({ mode }) => ({
  plugins: [react(), vue(), api()],
  resolve: { conditions: [SOURCE, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
  // A test run neither reloads when a file is saved nor disturbs a playground that is running.
  server: { host: '127.0.0.1', watch: mode === 'e2e' ? null : {} },
  cacheDir: `node_modules/.vite/${mode}`,
}))
