import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { compile } from '../test/compile.ts'
import { specOf } from '../test/generated.ts'
import { createProject } from '../test/project.ts'

const spec = specOf({ '/a': { get: {} } })
const marina = (extension: string) => join(import.meta.dirname, `../test/marina.${extension}`)

test('the help names every option', async () => {
  const { run } = createProject()
  const { status, stdout } = await run('--help')
  expect(status).toBe(0)
  for (const word of ['generate', '--out', '--import', '--check', '--help', '--version']) {
    expect(stdout[0]).toContain(word)
  }
  expect((await run('generate', '-h')).stdout).toEqual(stdout)
  expect((await run('--version')).stdout).toEqual([manifest.version])
})

test.for([
  [[], /give a command/],
  [['make'], /no command "make"/],
  [['generate'], /name the OpenAPI file/],
  [['generate', 'a'], /--out/],
  [['generate', 'a', '--out'], /--out.* missing/],
  [['generate', 'a', 'b', '--out', 'c'], /"b" is a second/],
  [['generate', 'a', '--output', 'c'], /Unknown option '--output'; see/],
  [['generate', 'a', '--out', 'c', '--import='], /--import needs/],
])('%j is a usage error', async ([args, message]) => {
  const result = await createProject().run(...args)
  expect(result).toEqual({ status: 2, stdout: [], stderr: [expect.stringMatching(message)] })
})

test('the command exits with its status', () => {
  const { path } = createProject({ 'spec.json': spec })
  const bin = join(import.meta.dirname, 'bin.ts')
  const run = (name: string) =>
    spawnSync(process.execPath, [bin, 'generate', name, '-o', 'src/api.ts'], {
      cwd: path('.'),
      encoding: 'utf8',
    })
  expect(run('spec.json')).toMatchObject({ status: 0, stdout: 'Wrote 1 endpoint to src/api.ts\n' })
  expect(run('no.json')).toMatchObject({
    status: 1,
    stderr: 'error: no.json: cannot read it: no such file or directory\n',
  })
})

test("the command works where openapi-typescript would find the app's TypeScript", () => {
  const { path, write } = createProject({ 'spec.json': spec })
  const own = (name: string) => fs.realpathSync(join(import.meta.dirname, '..', name))
  const copy = (name: string, to: string) => fs.cpSync(own(name), path(to), { recursive: true })
  const link = (from: string, to: string) => fs.symlinkSync(from, path(to), 'junction')
  // Laid out as an installer that ignores peer ranges does it.
  write('app/node_modules/typescript/package.json', { main: 'index.js' })
  write('app/node_modules/typescript/index.js', 'exports.version = "7.0.0"')
  copy('node_modules/openapi-typescript', 'app/node_modules/openapi-typescript')
  for (const name of ['@redocly', 'ansi-colors', 'change-case', 'parse-json', 'supports-color']) {
    link(join(own('node_modules/openapi-typescript'), '..', name), `app/node_modules/${name}`)
  }
  copy('src', 'app/cli/src')
  fs.mkdirSync(path('app/cli/node_modules'))
  link(own('node_modules/typescript'), 'app/cli/node_modules/typescript')

  const args = [path('app/cli/src/bin.ts'), 'generate', 'spec.json', '-o', 'api.ts']
  const result = spawnSync(process.execPath, args, { cwd: path('.'), encoding: 'utf8' })
  expect(result).toMatchObject({ status: 0, stderr: '' })
})

test('--check fails for a missing or outdated file, and never writes', async () => {
  const { generate, read, write, path } = createProject({ 'spec.json': spec })
  const check = () => generate('spec.json', 'api.ts', '--check')
  expect(await check()).toMatchObject({ status: 1, stderr: [expect.stringMatching(/not exist/)] })
  expect(fs.existsSync(path('api.ts'))).toBe(false)

  await generate('spec.json')
  write('api.ts', read('api.ts').replaceAll('\n', '\r\n'))
  expect(await check()).toEqual({ status: 0, stdout: ['api.ts is up to date'], stderr: [] })

  const before = read('api.ts')
  write('spec.json', specOf({ '/b': { get: {} } }))
  expect(await check()).toMatchObject({ status: 1, stderr: [expect.stringMatching(/out of date/)] })
  expect(read('api.ts')).toBe(before)
})

test('--import names the only package that the file imports', async () => {
  const { run, read, path } = createProject()
  await run('generate', marina('yaml'), '-o', path('api.ts'), '--import', '@tidewell/react')
  expect(read('api.ts').match(/(?<= from )".*"/g)).toEqual(['"@tidewell/react"'])
  expect(compile(path('api.ts'))).toEqual([])
})

test('the sample that the type tests use is up to date', async () => {
  const result = await createProject().run(
    'generate',
    marina('yaml'),
    '-o',
    marina('ts'),
    '--check',
  )
  expect(result).toMatchObject({ status: 0, stderr: [] })
})

test('a bundle holds only the endpoints that it imports', async () => {
  const { path } = createProject({
    'app.ts': `export { getBoat } from ${JSON.stringify(marina('ts'))}`,
  })
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      lib: { entry: path('app.ts'), formats: ['es'] },
      rolldownOptions: { external: ['@tidewell/core'] },
    },
  })
  expect(output[0].code.match(/function \w+/g)).toEqual(['function getBoat'])
})

test('a file that is part of the spec is never overwritten, by any of its names', async () => {
  const files = { 'spec.json': specOf({ '/a': { $ref: 'a.yaml' } }), 'a.yaml': 'get: {}' }
  const { generate, read, path } = createProject(files)
  fs.symlinkSync(path('spec.json'), path('soft.ts'))
  fs.linkSync(path('spec.json'), path('hard.ts'))
  for (const out of ['spec.json', 'a.yaml', 'soft.ts', 'hard.ts']) {
    const { stderr } = await generate('spec.json', out)
    expect(stderr).toEqual([expect.stringContaining(`${out} is part of the spec`)])
  }
  expect([JSON.parse(read('spec.json')), read('a.yaml')]).toEqual(Object.values(files))
})

test.for([
  ['src', /src is a directory/],
  ['new/', /new\/ is a directory/],
  ['src/a.ts/api.ts', /cannot write it/],
])('%s is refused as the output', async ([out, message]) => {
  const { generate } = createProject({ 'spec.json': spec, 'src/a.ts': '' })
  const result = await generate('spec.json', out)
  expect(result).toMatchObject({ status: 1, stderr: [expect.stringMatching(message)] })
})

test('the output is replaced whole, through a link and with its mode', async () => {
  const { generate, path, read } = createProject({ 'spec.json': spec, 'src/real.ts': 'old' })
  fs.chmodSync(path('src/real.ts'), 0o640)
  fs.symlinkSync(path('src/real.ts'), path('api.ts'))
  const reader = fs.openSync(path('api.ts'), 'r')
  await generate('spec.json')
  expect(fs.readFileSync(reader, 'utf8')).toBe('old')
  fs.closeSync(reader)
  expect(read('src/real.ts')).toContain('getA')
  expect(fs.readdirSync(path('src'))).toEqual(['real.ts'])

  const { mode, ino } = fs.statSync(path('api.ts'))
  expect(mode & 0o777).toBe(0o640)
  await generate('spec.json')
  expect(fs.statSync(path('api.ts')).ino, 'an unchanged file is left alone').toBe(ino)
})
