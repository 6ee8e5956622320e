import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { run, TIME_LIMIT } from './run.ts'
import type { App } from './scratch-app.ts'
import { openSite } from './site.ts'

const SHOWN = 'Ada: high tide'
const CORE_REPORT = { vanilla: SHOWN, renamed: 'Grace', missing: 404, copiesOfCore: 1 }

/** The message for a bad option, which shows the build that the app got. */
const REFUSALS = {
  development: "`gcTime` must be milliseconds or a duration such as '5s'",
  production: '`gcTime` is missing, misplaced or invalid',
}

const RUNTIMES = {
  node: [],
  bun: ['--no-install'],
  deno: ['run', '--allow-net=127.0.0.1', '--allow-env'],
}

export const FIREFOX = process.env.FIREFOX ?? 'firefox-esr'

/** The script must also end by itself. */
export async function runScript(
  { folder }: App,
  runtime: keyof typeof RUNTIMES,
  condition: keyof typeof REFUSALS = 'development',
): Promise<void> {
  using site = await openSite()
  const flags = [
    ...RUNTIMES[runtime],
    ...(condition === 'production' ? ['--conditions=production'] : []),
  ]
  const report = await run(folder, runtime, ...flags, 'out/script.js', site.url)
  assert.deepEqual(JSON.parse(report), { ...CORE_REPORT, refusal: REFUSALS[condition] })
}

export async function runInFirefox({ folder }: App): Promise<void> {
  using site = await openSite(await bundle(folder))
  const profile = createProfile(folder, site.port)
  const firefox = spawn(FIREFOX, ['--headless', '--no-remote', '--profile', profile, site.url], {
    stdio: 'ignore',
    timeout: TIME_LIMIT,
  })
  const exit = once(firefox, 'exit')
  const report = await Promise.race([site.report, exit.then(() => 'Firefox ended with no report')])
  firefox.kill()
  await exit
  const page = { react: SHOWN, vue: SHOWN, hasDevtools: true }
  assert.deepEqual(report, { ...CORE_REPORT, ...page, refusal: REFUSALS.production })
}

async function bundle(root: string): Promise<string> {
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: join(root, 'out/page.js'), output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

/** Firefox calls its maker's services as it starts. As its proxy, the site turns those calls away. */
function createProfile(folder: string, port: number): string {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': port,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': port,
    'network.proxy.allow_bypass': false,
    'network.proxy.failover_direct': false,
    'network.dns.forceResolve': '127.0.0.1',
    'network.dns.native_https_query': false,
    'network.trr.mode': 5,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
  }
  const profile = mkdtempSync(join(folder, 'firefox-'))
  const lines = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  )
  writeFileSync(join(profile, 'user.js'), lines.join(''))
  return profile
}
