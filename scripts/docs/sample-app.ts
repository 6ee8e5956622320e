// Makes an app out of a page of the manual, with tools that are too large for the workspace.

import { execFileSync } from 'node:child_process'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { readManifest, ROOT } from '../entry-points.js'
import { compileUmbrella } from '../packaging/compile-umbrella.js'
import { readSamples } from './read-samples.ts'

const read = (file: string) => readFileSync(file, 'utf8')

/** Installs what `folder`'s manifest pins, unless that is done, and a new build of `tidewell`. */
export function installApp(folder: string): void {
  const modules = join(folder, 'node_modules')
  const [manifest, installed] = [join(folder, 'package.json'), join(modules, '.installed.json')]
  if (!existsSync(installed) || read(installed) !== read(manifest)) {
    const flags = ['--no-package-lock', '--prefer-offline', '--no-audit', '--loglevel=error']
    execFileSync('npm', ['install', ...flags], { cwd: folder, stdio: 'inherit' })
    cpSync(manifest, installed)
  }
  compileUmbrella(join(modules, 'tidewell/dist'))
  cpSync(join(ROOT, 'package.json'), join(modules, 'tidewell/package.json'))
  for (const name of Object.keys(readManifest(ROOT).dependencies)) {
    cpSync(realpathSync(join(ROOT, 'node_modules', name)), join(modules, name), { recursive: true })
  }
}

/** Writes each sample that begins with a file's name into a new folder of the app, and returns that. */
export function writeSampleFiles(folder: string, page: string): string {
  const project = join(folder, '.samples-app')
  rmSync(project, { recursive: true, force: true })
  mkdirSync(project)
  writeFileSync(join(project, 'package.json'), '{}')
  for (const { code } of readSamples(read(join(ROOT, page)))) {
    const file = /^\/\/ ([\w.-]+\.\w+)\n/.exec(code)?.[1]
    if (file) writeFileSync(join(project, file), code)
  }
  return project
}
