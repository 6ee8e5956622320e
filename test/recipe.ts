import { readFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'

const page = readFileSync(join(import.meta.dirname, '../docs/recipes.md'), 'utf8')
const samples = [...page.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code!)

/**
 * Runs the sample of docs/recipes.md that exports `name` and imports `from`, and gives that export.
 * `scope` stands for the sample's imports.
 */
export function runRecipe(name: string, scope: object, from = '@tidewell/core'): any {
  const exportsName = new RegExp(`^export .* ${name}\\b`, 'm')
  const sample = samples.find((code) => exportsName.test(code) && code.includes(`from '${from}'`))
  if (!sample) throw new Error(`No recipe exports ${name} and imports ${from}`)
  const body = stripTypeScriptTypes(sample.replace(/^import .*|^export /gm, ''))
  return compileFunction(`${body}\nreturn ${name}`, Object.keys(scope))(...Object.values(scope))
}
