import ts from 'typescript'

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  types: [],
  customConditions: ['tidewell-source'],
  allowImportingTsExtensions: true,
  noEmit: true,
  strict: true,
  declaration: true,
  isolatedDeclarations: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  noImplicitReturns: true,
  noPropertyAccessFromIndexSignature: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
}

const host = ts.createCompilerHost(OPTIONS)
const parsed = new Map<string, ts.SourceFile | undefined>()

/** The errors in some files under the strictest options. What they import is parsed only once. */
export function compile(...paths: string[]): string[] {
  const program = ts.createProgram(paths, OPTIONS, {
    ...host,
    getSourceFile(path, version) {
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, version))
      return parsed.get(path)
    },
  })
  return paths.flatMap((path) => {
    const file = program.getSourceFile(path)
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ]
    return errors.map((error) => ts.formatDiagnostic(error, host))
  })
}
