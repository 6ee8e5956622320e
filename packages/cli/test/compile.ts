import { join } from 'node:path'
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

const REPOSITORY = join(import.meta.dirname, '../../../').replaceAll('\\', '/')

const host = ts.createCompilerHost(OPTIONS)

declare global {
  var compilerCache: ReturnType<typeof createCache> | undefined
}

function createCache() {
  return {
    files: new Map<string, ts.SourceFile | undefined>(),
    resolutions: ts.createModuleResolutionCache(REPOSITORY, (name) => name, OPTIONS),
  }
}

// Global, because each test file gets a new copy of this module.
const cache = (globalThis.compilerCache ??= createCache())

const cachingHost: ts.CompilerHost = {
  ...host,
  getSourceFile(path, version) {
    if (!path.startsWith(REPOSITORY)) return host.getSourceFile(path, version)
    if (!cache.files.has(path)) cache.files.set(path, host.getSourceFile(path, version))
    return cache.files.get(path)
  },
  getModuleResolutionCache: () => cache.resolutions,
  resolveModuleNameLiterals: (literals, importer, _, options, file) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options)
      const known = importer.startsWith(REPOSITORY) ? cache.resolutions : undefined
      return ts.resolveModuleName(literal.text, importer, options, host, known, undefined, mode)
    }),
}

/** The errors in some files under the strictest options. What they import is read only once. */
export function compile(...paths: string[]): string[] {
  const program = ts.createProgram(paths, OPTIONS, cachingHost)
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
