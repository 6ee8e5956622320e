// Fails if the public API differs from its snapshot, or if the production build shortens a name that
// is not internal. With --update, writes the snapshot and the list of internal names.

import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { ROOT } from '../entry-points.js'
import { compileUmbrella } from '../packaging/compile-umbrella.js'
import { INTERNAL_NAMES } from '../packaging/production.js'
import { describeApi } from './describe-api.ts'
import { findInternalNames } from './internal-names.ts'

const SNAPSHOT = join(ROOT, 'test/public-api.txt')
const HEADER =
  'The public API. `npm run check:api` compares it, and `npm run update:api` writes it.'

function describeCommand(): string {
  const command = [join(ROOT, 'packages/cli/src/bin.ts'), '--help']
  const help = execFileSync(process.execPath, command, { encoding: 'utf8' })
  const usage = help.match(/^Usage: .+|(?<=^ +)(-\w, )?--[\w-]+( [A-Z]+\b)?/gm) ?? []
  return ['## @tidewell/cli\n', ...usage].join('\n')
}

function describeLibraries(): string {
  const dist = realpathSync(mkdtempSync(join(tmpdir(), 'tidewell-api-')))
  try {
    compileUmbrella(dist)
    return describeApi(dist)
  } finally {
    rmSync(dist, { recursive: true })
  }
}

const { values } = parseArgs({ options: { update: { type: 'boolean' } } })
const current = [HEADER, describeCommand(), describeLibraries()].join('\n\n')

const internal = findInternalNames()

if (values.update) {
  writeFileSync(INTERNAL_NAMES, `${internal.join('\n')}\n`)
  writeFileSync(SNAPSHOT, current)
  console.log(`API: wrote ${SNAPSHOT}`)
} else {
  const listed = readFileSync(INTERNAL_NAMES, 'utf8').match(/\w+/g) ?? []
  const unsafe = listed.filter((name) => !internal.includes(name))
  if (unsafe.length) {
    console.error(`API: no longer internal: ${unsafe.join(', ')}. Run \`npm run update:api\``)
    process.exitCode = 1
  }
  const diff = ['--no-pager', 'diff', '--no-index', '--', SNAPSHOT, '-']
  const { status } = spawnSync('git', diff, { input: current, stdio: ['pipe', 2, 2] })
  if (status === 0) console.log('API: as in the snapshot')
  else {
    console.error('API: changed. If that is meant and breaks no program, run `npm run update:api`')
    process.exitCode = 1
  }
}
