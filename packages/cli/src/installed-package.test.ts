import { symlinkSync, unlinkSync } from 'node:fs'
import { expect, test } from 'vitest'
import { specOf } from '../test/generated.ts'
import { createProject } from '../test/project.ts'

const dependingOn = (...names: string[]) => ({
  dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
})
const installed = (name: string) => ({ [`node_modules/${name}/package.json`]: { name } })

/** A project that has installed only what `files` holds. */
function createApp(files: Record<string, string | object>) {
  const project = createProject({ 'spec.json': specOf({ '/a': { get: {} } }) })
  unlinkSync(project.path('node_modules'))
  for (const [name, content] of Object.entries(files)) project.write(name, content)

  async function importOf(out: string, ...flags: string[]) {
    expect(await project.generate('spec.json', out, ...flags)).toMatchObject({ status: 0 })
    expect(await project.generate('spec.json', out, ...flags, '--check')).toMatchObject({
      status: 0,
    })
    return /from "(.*)"/.exec(project.read(out))?.[1]
  }
  return { ...project, importOf }
}

test.for([
  ['depends on tidewell', { 'package.json': dependingOn('tidewell') }, 'tidewell'],
  [
    'develops with tidewell',
    { 'package.json': { devDependencies: { tidewell: '*' } } },
    'tidewell',
  ],
  ['has tidewell only in node_modules', installed('tidewell'), 'tidewell'],
  ['depends on core', { 'package.json': dependingOn('@tidewell/core') }, '@tidewell/core'],
  [
    'depends on both',
    { 'package.json': dependingOn('tidewell', '@tidewell/core') },
    '@tidewell/core',
  ],
  [
    'depends on tidewell, and has core hoisted beside it',
    { 'package.json': dependingOn('tidewell'), ...installed('@tidewell/core') },
    'tidewell',
  ],
  [
    'depends on a binding, and can import its peer',
    { 'package.json': dependingOn('@tidewell/react'), ...installed('@tidewell/core') },
    '@tidewell/core',
  ],
  [
    'depends on a binding, and cannot import its peer',
    { 'package.json': dependingOn('@tidewell/vue') },
    '@tidewell/vue',
  ],
  [
    'has a byte order mark in its manifest',
    { 'package.json': `\uFEFF${JSON.stringify(dependingOn('tidewell'))}` },
    'tidewell',
  ],
  ['has a broken manifest', { 'package.json': '{', ...installed('tidewell') }, 'tidewell'],
  ['has installed nothing', {}, '@tidewell/core'],
])('the file imports the right package in an app that %s', async ([, files, expected]) => {
  expect(await createApp(files).importOf('src/new/api.ts')).toBe(expected)
})

test('each package of a workspace gets the import that it depends on', async () => {
  const { importOf, path } = createApp({
    ...installed('@tidewell/core'),
    ...installed('tidewell'),
    'web/package.json': dependingOn('tidewell'),
    'admin/package.json': dependingOn('@tidewell/core'),
  })
  expect(await importOf('web/src/api.ts')).toBe('tidewell')
  expect(await importOf('admin/src/api.ts')).toBe('@tidewell/core')

  symlinkSync(path('web/src'), path('admin/linked'), 'junction')
  expect(await importOf('admin/linked/other.ts')).toBe('tidewell')
})

test('--import wins over what is installed', async () => {
  const { importOf } = createApp({ 'package.json': dependingOn('tidewell') })
  expect(await importOf('api.ts', '--import', '@tidewell/core')).toBe('@tidewell/core')
})
