import { readFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'

/** Gives a function like `runRecipe` for a page under docs/. Its `from` is optional. */
export function recipesOf(page: string) {
  const text = readFileSync(join(import.meta.dirname, '../docs', page), 'utf8')
  const samples = [...text.matchAll(/```ts\n([^]*?)```/g)].map(([, code]) => code!)

  return (name: string, scope: object, from?: string): any => {
    const exportsName = new RegExp(`^export .* ${name}\\b`, 'm')
    const sample = samples.find(
      (code) => exportsName.test(code) && (!from || code.includes(`from '${from}'`)),
    )
    if (!sample) throw new Error(`No recipe in ${page} exports ${name}${from ? ` and imports ${from}` : ''}`)
    const body = stripTypeScriptTypes(sample.replace(/^import .*|^export /gm, ''))
    return compileFunction(`${body}\nreturn ${name}`, Object.keys(scope))(...Object.values(scope))
  }
}

/**
 * Runs the sample of docs/recipes.md that exports `name` and imports `from`, and gives that export.
 * `scope` stands for the sample's imports.
 */
export function runRecipe(name: string, scope: object, from = '@tidewell/core'): any {
  return recipesOf('recipes.md')(name, scope, from)
}
