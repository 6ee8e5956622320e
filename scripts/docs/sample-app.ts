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
import { readSamples } from './read-samples.ts'

const read = (file: string) => readFileSync(file, 'utf8')

/** Installs what `folder`'s manifest pins, unless that is done, and the built core and React packages. */
export function installApp(folder: string): void {
  const modules = join(folder, 'node_modules')
  const [manifest, installed] = [join(folder, 'package.json'), join(modules, '.installed.json')]
  if (!existsSync(installed) || read(installed) !== read(manifest)) {
    const flags = ['--no-package-lock', '--prefer-offline', '--no-audit', '--loglevel=error']
    execFileSync('npm', ['install', ...flags], { cwd: folder, stdio: 'inherit' })
    cpSync(manifest, installed)
  }
  rmSync(join(modules, '@tidewell'), { recursive: true, force: true })
  for (const part of ['core/package.json', 'core/dist', 'react/package.json', 'react/dist']) {
    cpSync(join(ROOT, 'packages', part), join(modules, '@tidewell', part), { recursive: true })
  }
  const core = join(ROOT, 'packages/core')
  for (const name of Object.keys(readManifest(core).dependencies)) {
    cpSync(realpathSync(join(core, 'node_modules', name)), join(modules, name), { recursive: true })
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
