// JavaScript, because it runs during an install from Git, on whichever Node the user has.

import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { ENTRY_POINTS, ROOT } from '../entry-points.js'
import { buildProduction } from './production.js'

const SPECIFIER = /(?<=\b(?:from |import |import\()['"])@tidewell\/[^'"]+/g

/**
 * Compiles every library package into one folder, module by module, which keeps each `'use client'`
 * where it is. Imports between packages become relative, so that all of them reach one core.
 *
 * @param {string} dist Emptied first.
 */
export function compileUmbrella(dist) {
  // Inside the checkout, so that the compiler finds its `node_modules`.
  const scratch = mkdtempSync(join(ROOT, '.umbrella-'))
  try {
    const out = compile(scratch)
    rmSync(dist, { recursive: true, force: true })
    for (const file of readdirSync(out, { recursive: true, encoding: 'utf8' })) {
      if (!/\.(js|ts)$/.test(file)) continue
      const target = join(dist, file.replace(`${sep}src${sep}`, sep))
      mkdirSync(dirname(target), { recursive: true })
      writeFileSync(target, link(readFileSync(join(out, file), 'utf8'), dirname(target), dist))
    }
    buildProduction(dist, `core${sep}`)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

/** @param {string} folder */
function compile(folder) {
  const outDir = join(folder, 'out')
  const tsconfig = {
    extends: join(ROOT, 'tsconfig.base.json'),
    compilerOptions: {
      declaration: true,
      rootDir: join(ROOT, 'packages'),
      outDir,
      types: [],
      // npm knows nothing of the workspace, and links no package to another.
      paths: Object.fromEntries(ENTRY_POINTS.map(({ specifier, source }) => [specifier, [source]])),
    },
    files: ENTRY_POINTS.map(({ source }) => source),
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig))
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '-p', folder], { stdio: ['ignore', 2, 2] })
  return outDir
}

/**
 * @param {string} code
 * @param {string} folder Where the code will be.
 * @param {string} dist
 */
function link(code, folder, dist) {
  return code.replace(SPECIFIER, (specifier) => {
    const entry = ENTRY_POINTS.find((each) => each.specifier === specifier)
    if (!entry) throw new Error(`${specifier} is imported in ${folder}, but is no entry point`)
    return relative(folder, join(dist, `${entry.built}.js`)).replaceAll(sep, '/')
  })
}
