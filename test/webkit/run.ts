// Runs the smoke test and page.ts in WebKitGTK's MiniBrowser, in a normal window and a private one.

import assert from 'node:assert/strict'
import { execFileSync, execSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { globSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build, type Rolldown } from 'vite'
import { ENTRY_POINTS, ROOT } from '../../scripts/entry-points.js'
import { openSite } from '../../scripts/packaging/site.ts'
import { openApi } from './api.ts'

const findBrowser = () => globSync('/usr/lib/*/webkit2gtk-4.1/MiniBrowser')[0]

if (!findBrowser()) {
  execSync('apt-get update -qq && apt-get install -y -qq webkit2gtk-driver xvfb xauth', {
    stdio: 'inherit',
  })
}
console.log(
  'WebKitGTK',
  String(execFileSync('dpkg-query', ['-Wf', '${Version}', 'webkit2gtk-driver'])),
)

async function bundle(input: string): Promise<string> {
  const alias = ENTRY_POINTS.map(({ specifier, source }) => ({
    find: new RegExp(`^${specifier}$`),
    replacement: source,
  }))
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    build: {
      write: false,
      rolldownOptions: { input: join(ROOT, input), output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

/** Opens a site with a new profile, and resolves to what its page reports. */
async function visit(
  site: { url: string; report: Promise<unknown> },
  ...flags: string[]
): Promise<unknown> {
  const home = mkdtempSync(join(tmpdir(), 'tidewell-webkit-'))
  const browser = spawn('xvfb-run', ['--auto-servernum', findBrowser()!, ...flags, site.url], {
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home },
    stdio: 'ignore',
    // In a group of its own, so that the display ends with it.
    detached: true,
    timeout: 120_000,
  })
  const exit = once(browser, 'exit')
  const report = await Promise.race([site.report, exit.then(() => 'WebKit ended with no report')])
  try {
    process.kill(-browser.pid!)
  } catch {
    // All of the group has ended already.
  }
  await exit
  rmSync(home, { recursive: true, maxRetries: 5 })
  return report
}

{
  using site = await openSite(await bundle('scripts/packaging/app/src/page.ts'))
  const shown = 'Ada: high tide'
  const refusal = "`gcTime` must be milliseconds or a duration such as '5s'"
  const core = { vanilla: shown, renamed: 'Grace', missing: 404, refusal, copiesOfCore: 1 }
  assert.deepEqual(await visit(site), { ...core, react: shown, vue: shown, hasDevtools: true })
  console.log('ok the smoke test')
}

const script = await bundle('test/webkit/page.ts')
for (const flags of [[], ['--private']]) {
  using site = await openApi(script)
  const report = await visit(site, ...flags)
  assert.deepEqual(report, {
    uploaded: 'image/png: the pixels',
    // A private window has no HTTP cache for `fetch`.
    isBrowserCaching: !flags.length,
    users: ['ada', 'grace', 'grace'],
  })
  console.log(`ok a durable Blob and reset(), in a ${flags.length ? 'private' : 'normal'} window`)
}
