// Packs core and the React binding, and installs them in a copy of `app` outside the checkout. The
// copy is kept, so that only the first run has to download Next.js.

import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/entry-points.js'
import { run } from '../../scripts/packaging/run.ts'
import { APP } from './place.ts'

mkdirSync(APP, { recursive: true })
const stale = readdirSync(APP).filter((name) => name !== 'node_modules')
for (const name of [...stale, 'node_modules/@tidewell', 'node_modules/.package-lock.json']) {
  rmSync(join(APP, name), { recursive: true, force: true })
}
cpSync(join(import.meta.dirname, 'app'), APP, { recursive: true })

for (const name of ['core', 'react']) {
  await run(join(ROOT, 'packages', name), 'npm', 'pack', '--pack-destination', APP)
}
const tarballs = readdirSync(APP)
  .filter((name) => name.endsWith('.tgz'))
  .map((name) => `./${name}`)
await run(APP, 'npm', 'install', '--no-package-lock', '--no-audit', '--prefer-offline', ...tarballs)
console.log(`Installed the app in ${APP}`)
