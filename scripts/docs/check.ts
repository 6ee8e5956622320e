// Type-checks the manual's code samples against the source, and checks how they spell their imports
// and that the pages' links lead somewhere. Takes pages, or checks them all.

import { spawnSync } from 'node:child_process'
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import { ENTRY_POINTS, ROOT } from '../entry-points.js'
import { checkLinks } from './broken-links.ts'
import { checkImportSpelling } from './import-spelling.ts'
import { linkSamples } from './link-samples.ts'
import { readSamples } from './read-samples.ts'

const PAGES = ['*.md', 'docs/**/*.md', 'packages/*/README.md']

/** What the stream recipes import. Only their tests install these. */
const STREAM_LIBRARIES = ['ai', 'socket.io-client']

const TSCONFIG = {
  extends: join(ROOT, 'tsconfig.base.json'),
  compilerOptions: {
    noEmit: true,
    // Or the prelude would be taken for a module, and declare nothing for the samples.
    moduleDetection: 'legacy',
    module: 'preserve',
    lib: ['es2023', 'dom', 'dom.iterable', 'webworker'],
    types: ['node', 'vite/client'],
    // A sample may stop at showing what a call gives.
    noUnusedLocals: false,
    noUnusedParameters: false,
    verbatimModuleSyntax: false,
    paths: Object.fromEntries([
      ...ENTRY_POINTS.flatMap(({ specifier, umbrella, source }) => [
        [specifier, [source]],
        [umbrella, [source]],
      ]),
      ...STREAM_LIBRARIES.map((name) => [name, [join(ROOT, 'test/streams/node_modules', name)]]),
    ]),
  },
  include: ['**/*', '../prelude.ts'],
}

const samplesOf = (page: string) => readSamples(readFileSync(join(ROOT, page), 'utf8'))

/** Each page becomes a folder, and each sample a file named for its first line. */
function writeSamples(folder: string, pages: string[]): number {
  let count = 0
  for (const page of pages) {
    mkdirSync(join(folder, page), { recursive: true })
    for (const [file, code] of linkSamples(samplesOf(page))) {
      writeFileSync(join(folder, page, file), code)
      count++
    }
  }
  return count
}

const pointAtPages = (report: string) =>
  report.replace(
    /^(.+\.md)\/(\d+)\.tsx?\((\d+),(\d+)\)/gm,
    (_, page, start, line, column) => `${page}:${Number(start) + Number(line) - 1}:${column}`,
  )

const given = process.argv.slice(2).map((page) => relative(ROOT, resolve(page)))
const pages = given.length ? given : globSync(PAGES, { cwd: ROOT })
// Inside the checkout, so that samples find its `node_modules`.
const folder = mkdtempSync(join(import.meta.dirname, '.samples-'))
try {
  const count = writeSamples(folder, pages)
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG))
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), '--pretty', 'false']
  const run = spawnSync(process.execPath, tsc, { cwd: folder, encoding: 'utf8' })
  process.stderr.write(pointAtPages(run.stdout) + run.stderr)
  const pageFaults = pages.flatMap((page) => [
    ...checkImportSpelling(page, samplesOf(page)),
    ...checkLinks(page),
  ])
  for (const fault of pageFaults) console.error(fault)
  const faults = (run.stdout.match(/\berror TS\d+/g)?.length ?? 0) + pageFaults.length
  console.log(`Docs: ${count} samples in ${pages.length} pages, ${faults} faults`)
  if (run.status !== 0 || faults || !count) process.exitCode = 1
} finally {
  rmSync(folder, { recursive: true })
}
