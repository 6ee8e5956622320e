import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ENTRY_POINTS, readManifest, ROOT } from '../entry-points.js'
import { run } from './run.ts'

const PACKERS = { npm: 'npm', pnpm: join(ROOT, 'node_modules/.bin/pnpm') }

const SHIPPED = /^(package\.json|README\.md|LICENSE|dist\/.+\.(js|d\.ts)|src\/.+\.tsx?)$/
const STALE = 'dist/of-a-deleted-source.js'

/** Packs a package, checks what went in, and resolves to the tarball and its files. */
export async function pack(folder: string, packer: keyof typeof PACKERS, scratch: string) {
  const destination = join(scratch, packer, basename(folder))
  mkdirSync(destination, { recursive: true })
  mkdirSync(join(folder, 'dist'), { recursive: true })
  writeFileSync(join(folder, STALE), '')
  await run(folder, PACKERS[packer], 'pack', '--pack-destination', destination)

  const tarball = join(destination, readdirSync(destination)[0]!)
  const listing = await run(destination, 'tar', '-tzf', tarball)
  const files = listing.replaceAll(/^package\//gm, '').split('\n')
  const isStray = (file: string) =>
    !SHIPPED.test(file) || /\.test(-d)?\./.test(file) || file === STALE
  assert.deepEqual(files.filter(isStray), [], `${tarball} has files that it should not`)
  for (const file of ['README.md', 'LICENSE']) {
    assert(files.includes(file), `${tarball} has no ${file}`)
  }
  await run(destination, 'publint', 'run', '--strict', tarball)
  return { tarball, files: files.sort() }
}

export async function checkTypeResolution(tarball: string): Promise<void> {
  await run(ROOT, 'attw', '--profile', 'esm-only', '--no-definitely-typed', tarball)
}

/** Commits the working tree to a new repository, so that changes not yet committed are checked too. */
export async function copyToRepository(folder: string): Promise<string> {
  await run(ROOT, 'git', 'init', '--quiet', folder)
  const git = (...args: string[]) =>
    run(ROOT, 'git', `--git-dir=${join(folder, '.git')}`, `--work-tree=${ROOT}`, ...args)
  await git('add', '--all')
  const author = ['-c', 'user.name=check', '-c', 'user.email=', '-c', 'commit.gpgSign=false']
  await git(...author, 'commit', '--no-verify', '--message', 'Working tree')
  return `git+${pathToFileURL(folder).href}`
}

/** The root's manifest is written by hand, so it is compared with those of the packages. */
export function checkUmbrellaManifest(): void {
  const root = readManifest(ROOT)
  const of = (name: string) => readManifest(join(ROOT, 'packages', name))
  const exports = ENTRY_POINTS.map(({ umbrella, built }) => [
    umbrella.replace('tidewell', '.'),
    {
      types: `./dist/${built}.d.ts`,
      production: `./dist/production/${built}.js`,
      default: `./dist/${built}.js`,
    },
  ])
  const manifest = { './package.json': './package.json' }
  assert.deepEqual(root.exports, { ...Object.fromEntries(exports), ...manifest })
  assert.deepEqual(root.dependencies, of('core').dependencies)
  assert.deepEqual(root.peerDependencies, {
    next: of('react').peerDependencies.next,
    react: of('react').peerDependencies.react,
    vue: of('vue').peerDependencies.vue,
  })
  assert.equal(root.version, of('core').version)
}
