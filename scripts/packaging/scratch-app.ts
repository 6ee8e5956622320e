import assert from 'node:assert/strict'
import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { ENTRY_POINTS, readManifest, ROOT } from '../entry-points.js'
import { run } from './run.ts'

/** What the app installs besides Tidewell, at the versions that the checkout is tested with. */
const NEIGHBOURS = ['react', 'react-dom', '@types/react', '@types/react-dom', 'vue', 'typescript']

const TYPESCRIPT_5 = join(ROOT, 'scripts/node_modules/typescript/bin/tsc')
const TYPESCRIPT_7 = 'node_modules/typescript/bin/tsc'

/** An app outside the checkout. It imports `@tidewell/*`, or the same from the umbrella. */
export interface App {
  folder: string
  naming: 'specifier' | 'umbrella'
}

const read = (file: string) => readFileSync(file, 'utf8')

export async function install({ folder, naming }: App, ...packages: string[]): Promise<void> {
  cpSync(join(import.meta.dirname, 'app'), folder, { recursive: true })
  const names = new Map(ENTRY_POINTS.map((entry) => [entry.specifier, entry[naming]]))
  for (const file of globSync(join(folder, 'src/*'))) {
    writeFileSync(
      file,
      read(file).replace(/@tidewell\/[\w/]+/g, (name) => names.get(name) ?? name),
    )
  }
  // This app has no Next.js. `npm run test:next` tries that entry point.
  const imports = [...names.values()]
    .filter((name) => !name.endsWith('/next'))
    .map((name) => `import '${name}'\n`)
  writeFileSync(join(folder, 'src/entry-points.ts'), imports.join(''))

  const neighbours = NEIGHBOURS.map(
    (name) => `${name}@${readManifest(join(ROOT, 'node_modules', name)).version}`,
  )
  await run(folder, 'npm', 'install', '--prefer-offline', ...neighbours, ...packages)
}

/** Compiles the app into `out`, with declarations, and checks the packages' types as it does. */
export async function compile({ folder, naming }: App): Promise<void> {
  const bundler = ['--module', 'preserve', '--moduleResolution', 'bundler']
  await run(folder, 'node', TYPESCRIPT_5, '--outDir', 'out-5')
  await run(folder, 'node', TYPESCRIPT_7, '--outDir', 'out-bundler', ...bundler)
  await run(folder, 'node', TYPESCRIPT_7, '--outDir', 'out')

  // The compiler is content with any name that resolves, but an app may rely only on public ones.
  const allowed = ENTRY_POINTS.map((entry) => entry[naming])
    .filter((name) => !name.endsWith('/internal'))
    .concat('react', 'vue')
  const faults = globSync(join(folder, 'out*/*.d.ts')).flatMap((file) =>
    [...read(file).matchAll(/import\("([^"]+)"\)\.\w+/g)]
      .filter(([, from]) => !from!.startsWith('./') && !allowed.includes(from!))
      .map(([type]) => `${relative(folder, file)}: ${type}`),
  )
  assert.deepEqual(
    [...new Set(faults)],
    [],
    "The app's declarations name types that are not public",
  )
}

/** The React entry must stay a plain barrel over `'use client'` modules. */
export function checkClientBoundaries(dist: string): void {
  const isClient = (file: string) => /^['"]use client['"]/.test(read(join(dist, file)))
  const exported = read(join(dist, 'index.js')).match(/(?<=from ['"])\.\/[^'"]+/g) ?? []
  assert(exported.length && !isClient('index.js'), `${dist}/index.js is no plain barrel`)
  assert.deepEqual(
    exported.filter((file) => !isClient(file)),
    [],
    `'use client' is missing in ${dist}`,
  )
}
