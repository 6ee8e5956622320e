import { readFileSync } from 'node:fs'
import { stripTypeScriptTypes } from 'node:module'
import { join } from 'node:path'
import { compileFunction } from 'node:vm'

/**
 * Runs the sample on a page of the docs that exports `name` and imports `from`, and gives all of its
 * exports. `scope` stands for the sample's imports. With an empty `from`, it may import anything.
 */
export function runSample(page: string, name: string, scope: object, from = 'tidewell'): any {
  const text = readFileSync(join(import.meta.dirname, '../../docs', page), 'utf8')
  const sample = [...text.matchAll(/```ts\n([^]*?)```/g)]
    .map(([, code]) => code!)
    .find((code) => exportsOf(code).includes(name) && (!from || code.includes(`from '${from}'`)))
  if (!sample) throw new Error(`No sample in ${page} exports ${name} and imports ${from}`)
  const body = stripTypeScriptTypes(sample.replace(/^import .*|^export /gm, ''))
  const run = compileFunction(`${body}\nreturn { ${exportsOf(sample).join()} }`, Object.keys(scope))
  return run(...Object.values(scope))
}

/** One export of a sample in docs/recipes.md. */
export function runRecipe(name: string, scope: object, from?: string): any {
  return runSample('recipes.md', name, scope, from)[name]
}

function exportsOf(code: string): string[] {
  return [...code.matchAll(/^export (?:const|class|(?:async )?function\*?) (\w+)/gm)].map(
    ([, name]) => name!,
  )
}
