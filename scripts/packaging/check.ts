// Packs every package, installs the tarballs and the Git URL in two apps outside the checkout, and
// compiles and runs both. A failure leaves the apps in place, to be looked at.

import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PACKAGES, ROOT } from '../entry-points.js'
import { checkTypeResolution, checkUmbrellaManifest, copyToRepository, pack } from './pack.ts'
import { run, TOOLS } from './run.ts'
import { FIREFOX, runInFirefox, runScript } from './runtimes.ts'
import { checkClientBoundaries, compile, install, type App } from './scratch-app.ts'

const scratch = mkdtempSync(join(tmpdir(), 'tidewell-packages-'))

async function step<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  const start = performance.now()
  const result = await work()
  console.log(`ok ${name} (${Math.round((performance.now() - start) / 1000)} s)`)
  return result
}

async function packBothWays(name: string): Promise<string> {
  const folder = join(ROOT, 'packages', name)
  const byPnpm = await pack(folder, 'pnpm', scratch)
  const { tarball, files } = await pack(folder, 'npm', scratch)
  assert.deepEqual(files, byPnpm.files, `npm and pnpm pack different files of ${name}`)
  await checkTypeResolution(tarball)
  return tarball
}

async function packUmbrella(): Promise<void> {
  checkUmbrellaManifest()
  const { tarball } = await pack(ROOT, 'pnpm', scratch)
  await checkTypeResolution(tarball)
}

async function checkTarballs(): Promise<void> {
  const tarballs: string[] = []
  for (const name of PACKAGES) tarballs.push(await step(`pack ${name}`, () => packBothWays(name)))
  await step('pack tidewell', packUmbrella)

  const app: App = { folder: join(scratch, 'from-tarballs'), naming: 'specifier' }
  await step('tarballs: install', () => install(app, ...tarballs))
  checkClientBoundaries(join(app.folder, 'node_modules/@tidewell/react/dist'))
  const generate = ['generate', 'openapi.yaml', '--out', 'src/generated.ts']
  await step('tarballs: command', () => run(app.folder, 'node_modules/.bin/tidewell', ...generate))
  const use =
    "import { getUser } from './generated.js'\nexport const me = getUser({ params: { id: 7 } })"
  writeFileSync(join(app.folder, 'src/exported-generated.ts'), use)
  await compileAndRun('tarballs', app)
}

async function checkGitInstall(url: string): Promise<void> {
  const app: App = { folder: join(scratch, 'from-git'), naming: 'umbrella' }
  await step('git: install', () => install(app, url))
  checkClientBoundaries(join(app.folder, 'node_modules/tidewell/dist/react'))
  await compileAndRun('git', app)
}

async function compileAndRun(name: string, app: App): Promise<void> {
  await step(`${name}: TypeScript 5.9 and 7`, () => compile(app))
  for (const runtime of ['node', 'bun', 'deno'] as const) {
    await step(`${name}: ${runtime}`, () => runScript(app, runtime))
  }
  await step(`${name}: node, production build`, () => runScript(app, 'node', 'production'))
  await step(`${name}: firefox`, () => runInFirefox(app))
}

await step('tools', () => run(TOOLS, 'npm', 'install', '--no-package-lock', '--prefer-offline'))
for (const tool of ['node', 'npm', 'bun', 'deno', FIREFOX]) {
  const [version] = (await run(scratch, tool, '--version')).split('\n')
  console.log(`${tool}: ${version}`)
  if (tool === 'node') assert.match(version!, /^v20\./, 'The apps must run on the oldest Node')
}

// Packers make and remove temporary files in the checkout, so it is copied before they start. Of the
// two checks that then run side by side, only the first touches the checkout.
const url = await copyToRepository(join(scratch, 'repository'))
const results = await Promise.allSettled([checkTarballs(), checkGitInstall(url)])
const faults = results.flatMap((result) => (result.status === 'rejected' ? [result.reason] : []))
for (const fault of faults) console.error(String(fault))
console.log(`Packages: ${faults.length} faults`)
if (faults.length) process.exitCode = 1
else rmSync(scratch, { recursive: true, maxRetries: 5 })
