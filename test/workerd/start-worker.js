// JavaScript, because miniflare and its types are installed only by `npm run test:workerd`.

import { join } from 'node:path'
// @ts-ignore
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'
import { build } from 'vite'
import { onTestFinished } from 'vitest'

export async function bundleWorker() {
  const result = await build({
    configFile: false,
    logLevel: 'error',
    // As Wrangler does. nanostores reads it.
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: join(import.meta.dirname, 'worker.ts'), formats: ['es'] },
      rolldownOptions: { external: [/^cloudflare:/], output: { codeSplitting: false } },
    },
  })
  return /** @type {any} */ (result)[0].output[0].code
}

/**
 * Runs a script in a new workerd until the test ends. Returns the way to ask it for a path's JSON.
 *
 * @param {{ script: string, compatibilityDate: string, compatibilityFlags: string[] }} worker
 * @param {string} api
 */
export async function startWorker(worker, api) {
  const options = { ...worker, modules: true, bindings: { API: api }, host: '127.0.0.1', cf: false }
  const miniflare = new Miniflare({
    ...convertV4MiniflareOptions(options),
    telemetry: { enabled: false },
  })
  onTestFinished(() => miniflare.dispose())
  const origin = await miniflare.ready
  return async (/** @type {string} */ path) => {
    const response = await fetch(new URL(path, origin))
    return response.ok ? response.json() : `${response.status} ${await response.text()}`
  }
}
