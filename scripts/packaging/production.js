// Makes the production build from the compiler's output, module by module. It has the same code, with
// short `usage` messages and short names for internal properties. JavaScript, because it also runs
// during an install from Git.

import { parse } from 'acorn'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const INTERNAL_NAMES = join(import.meta.dirname, 'internal-names.txt')

const LETTERS = 'etnrisoaulcdhfpmgyvbwkxjqzETNRISOAULCDHFPMGYVBWKXJQZ'.split('')

/** @typedef {{ start: number, end: number, text: string }} Edit */

/**
 * Writes `dist/production`, which mirrors the modules in `dist`.
 *
 * @param {string} dist
 * @param {string} core The folder in `dist` that holds core. Other modules are copied as they are.
 */
export function buildProduction(dist, core = '') {
  const out = join(dist, 'production')
  rmSync(out, { recursive: true, force: true })
  const modules = readdirSync(dist, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.js'))
    .map((file) => ({ file, code: readFileSync(join(dist, file), 'utf8') }))
  const shortNames = assignShortNames(modules.map(({ code }) => code).join('\n'))
  for (const { file, code } of modules) {
    mkdirSync(dirname(join(out, file)), { recursive: true })
    writeFileSync(join(out, file), file.startsWith(core) ? toProduction(code, shortNames) : code)
  }
}

/**
 * The list has the most used names first, so they get the shortest.
 *
 * @param {string} code All modules, whose own short names must stay unique.
 */
function assignShortNames(code) {
  const taken = new Set(code.match(/(?<=\.)\w\w?\b|(?<=[{,]\s+)\w\w?(?=:)/g))
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  const free = [...LETTERS, ...pairs].filter((name) => !taken.has(name))
  const names = readFileSync(INTERNAL_NAMES, 'utf8').match(/\w+/g) ?? []
  return new Map(names.map((name, at) => [name, /** @type {string} */ (free[at])]))
}

/**
 * @param {string} code
 * @param {Map<string, string>} shortNames
 */
function toProduction(code, shortNames) {
  const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module' })
  const edits = [...findEdits(tree, shortNames)].sort((a, b) => b.start - a.start)
  return edits.reduce(
    (rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end),
    code,
  )
}

/**
 * @param {any} node
 * @param {Map<string, string>} shortNames
 * @returns {Generator<Edit>}
 */
function* findEdits(node, shortNames) {
  if (!node || typeof node !== 'object') return
  const called = node.type === 'CallExpression' && node.callee.name
  if (called === 'detail') return yield { start: node.start, end: node.end, text: "''" }
  if (called === 'assertOption') {
    const [valid, name, expected] = node.arguments
    yield { start: name.end, end: expected.end, text: '' }
    return yield* findEdits([valid, name], shortNames)
  }
  const key = node.computed ? undefined : (node.key ?? node.property)
  const short = key?.type === 'Identifier' && shortNames.get(key.name)
  if (short) {
    const text = node.shorthand ? `${short}: ${key.name}` : short
    yield { start: key.start, end: key.end, text }
  }
  for (const child of Object.values(node)) yield* findEdits(child, shortNames)
}
