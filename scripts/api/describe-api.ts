import { join, relative, sep } from 'node:path'
import ts from 'typescript'
import { ENTRY_POINTS } from '../entry-points.js'

const PUBLIC = ENTRY_POINTS.filter(({ specifier }) => !specifier.endsWith('/internal'))

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/**
 * Describes the public API from the declarations in `dist`: each entry point's exports, then the
 * types that those lead to. It names no file, so moving code changes nothing.
 */
export function describeApi(dist: string): string {
  const files = PUBLIC.map(({ built }) => join(dist, `${built}.d.ts`))
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()

  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const isOurs = (node: ts.Node) =>
    !relative(dist, node.getSourceFile().fileName).startsWith(`..${sep}`)
  const statementsOf = (symbol: ts.Symbol) =>
    (symbol.declarations ?? []).filter(isOurs).flatMap((node) => toStatement(node) ?? [])
  const describe = (symbol: ts.Symbol) => statementsOf(symbol).map(print).join('\n')

  const homes = new Map<ts.Symbol, string>()
  const sections = PUBLIC.map(({ specifier }, index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[index]!)!)!
    const exports = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1))
    const lines = exports.map((exported) => {
      const symbol = resolve(exported)
      const name =
        symbol.name === exported.name ? symbol.name : `${symbol.name} as ${exported.name}`
      const isType = exported.declarations?.some(ts.isTypeOnlyExportDeclaration)
      const clause = `export ${isType ? 'type ' : ''}{ ${name} }`
      if (homes.has(symbol)) return `${clause} from '${homes.get(symbol)}'`
      homes.set(symbol, specifier)
      return `\n${clause}\n${describe(symbol)}`
    })
    return `## ${specifier}\n${lines.join('\n')}`
  })

  // A set's iterator also visits what is added on the way.
  const reached = new Set(homes.keys())
  function visit(node: ts.Node): void {
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)
    if (mentioned && statementsOf(resolve(mentioned)).length) reached.add(resolve(mentioned))
    node.forEachChild(visit)
  }
  for (const symbol of reached) statementsOf(symbol).forEach(visit)
  const unexported = [...reached].filter((symbol) => !homes.has(symbol)).map(describe)

  return [...sections, '## Reached through the exports', ...unexported.sort()].join('\n\n') + '\n'
}

/** The whole of a module's declaration, or nothing for a member or a parameter. */
function toStatement(declaration: ts.Node): ts.Node | undefined {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
  return node.parent && (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent))
    ? node
    : undefined
}

function print(statement: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replaceAll(/import\(['"]\.[^)]+\)\./g, '')
}
