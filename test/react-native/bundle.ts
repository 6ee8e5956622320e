// Bundles the app with Metro, and has Hermes's compiler accept the bundle.

import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { installApp, writeSampleFiles } from '../../scripts/docs/sample-app.ts'

const HERMESC = process.platform === 'darwin' ? 'osx-bin' : 'linux64-bin'

export function setup(): void {
  const app = join(import.meta.dirname, 'app')
  installApp(app)
  const cwd = writeSampleFiles(app, 'docs/react-native.md')
  for (const file of ['index.js', 'metro.config.js', 'babel.config.js'])
    cpSync(join(app, file), join(cwd, file))
  const run = (tool: string, ...args: string[]) =>
    execFileSync(join(app, 'node_modules', tool), args, { cwd, stdio: 'inherit' })
  run('.bin/metro', 'build', 'index.js', '--platform=ios', '--minify=false', '--out=bundle.js')
  run(
    `hermes-compiler/hermesc/${HERMESC}/hermesc`,
    '-w',
    '-emit-binary',
    '-out=bundle.hbc',
    'bundle.js',
  )
}
