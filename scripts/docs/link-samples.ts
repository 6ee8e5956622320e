import { parse } from 'node:path'
import ts from 'typescript'
import type { Sample } from './read-samples.ts'

const RELATIVE_IMPORT = /(?<=\bfrom ')\.\.?\/[^']+/g

const fileOf = ({ line, extension }: Sample) => `${line}.${extension}`

/**
 * Makes a module of each sample on a page, by file name. A reader takes a page from the top, so a
 * sample sees what those above it declared. Additions go last, which keeps every line's number.
 */
export function linkSamples(samples: Sample[]): Map<string, string> {
  const modules = new Map<string, string>()
  const declaredIn = new Map<string, string>()

  /** A page may show a file more than once, as it grows. An import gets the latest one above it. */
  function resolve(specifier: string, importer: Sample): string {
    if (specifier.endsWith('.vue')) return specifier
    const versions = samples.filter(({ name }) => name === parse(specifier).name)
    const target = versions.findLast(({ line }) => line < importer.line) ?? versions[0]
    return target ? `./${fileOf(target)}` : specifier
  }

  for (const sample of samples) {
    const file = fileOf(sample)
    const own = topLevelNames(file, sample.code)
    const imports = [...declaredIn]
      .filter(([name]) => !own.includes(name))
      .map(([name, from]) => `import { above_${name} as ${name} } from './${from}'`)
    const exports = `export { ${own.map((name) => `${name} as above_${name}`).join(', ')} }`
    const code = sample.code.replace(RELATIVE_IMPORT, (specifier) => resolve(specifier, sample))
    modules.set(file, [code, ...imports, exports].join('\n'))
    // A sample that is a file of its own shares only through imports.
    if (!sample.name) for (const name of own) declaredIn.set(name, file)
  }
  return modules
}

function topLevelNames(file: string, code: string): string[] {
  const { statements } = ts.createSourceFile(file, code, ts.ScriptTarget.Latest)
  return [...new Set(statements.flatMap(namesOf))]
}

function namesOf(node: ts.Node | undefined): string[] {
  if (!node) return []
  if (ts.isIdentifier(node)) return [node.text]
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf)
  if (ts.isImportDeclaration(node)) {
    return [node.importClause?.name, node.importClause?.namedBindings].flatMap(namesOf)
  }
  if (
    ts.isNamedImports(node) ||
    ts.isObjectBindingPattern(node) ||
    ts.isArrayBindingPattern(node)
  ) {
    return [...node.elements].flatMap(namesOf)
  }
  return 'name' in node ? namesOf(node.name as ts.Node | undefined) : []
}
