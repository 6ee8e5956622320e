// Runs the samples of docs/testing.md under Vitest and under Jest, on the built packages.

import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { installApp, writeSampleFiles } from '../../scripts/docs/sample-app.ts'
import { ROOT } from '../../scripts/entry-points.js'

const app = join(import.meta.dirname, 'app')
installApp(app)
const cwd = writeSampleFiles(app, 'docs/testing.md')

const run = (...args: string[]) => execFileSync(process.execPath, args, { cwd, stdio: 'inherit' })
// Only a guard against hangs.
const patience = '--testTimeout=60000'
run(join(app, 'node_modules/jest/bin/jest.js'), '--runInBand', patience, 'jest.test')
run(join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', patience, 'vitest.test')
