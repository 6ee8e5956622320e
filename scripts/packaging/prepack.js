// Builds the package in the current folder afresh. `tsc` alone keeps the output of deleted sources.

import { execFileSync } from 'node:child_process'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest, ROOT } from '../entry-points.js'

const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
if (existsSync(tsc)) {
  rmSync('dist', { recursive: true, force: true })
  // Standard output is the packer's: `npm pack` prints the tarball's name there.
  execFileSync(process.execPath, [tsc, '-b', 'tsconfig.build.json'], { stdio: ['ignore', 2, 2] })
  if (readManifest('.').name === '@tidewell/core') await import('./build-production.js')
} else {
  console.error(`There is no compiler to build with; run \`npm run setup\` in ${ROOT}`)
  process.exitCode = 1
}
