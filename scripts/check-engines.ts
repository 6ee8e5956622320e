// Fails if the source uses a web API or syntax that one of the oldest supported browsers lacks.
// The compiler's `lib` does that for the language's built-ins, but the `dom` library has no versions.

import { globSync } from 'node:fs'
import { createRequire } from 'node:module'
import type { CompatData, Identifier } from '@mdn/browser-compat-data'
import ts from 'typescript'

/** As docs/install.md promises. */
const OLDEST = { safari: 15.4, chrome: 98, firefox: 102 } as const

/** By file, the newer APIs that it uses only where they exist. */
const GUARDED: Record<string, string[]> = {
  'core/src/platform/any-signal.ts': ['AbortSignal.any'],
  'core/src/http/drop-in-fetch.ts': ['Request.body'],
  'core/src/http/progress/upload.ts': ['Request.body'],
  'core/src/http/progress/xhr.ts': ['Request.keepalive'],
  'core/src/middleware/dedupe/dedupe-key.ts': ['Request.body'],
  'core/src/offline/outbox/sending/background-sync.ts': ['ServiceWorkerRegistration.sync'],
  'devtools/src/styles/adopt-styles.ts': [
    'ShadowRoot.adoptedStyleSheets',
    'CSSStyleSheet.replaceSync',
  ],
}

/** Safari 15.4 has these, but React Native's and test runners' stand-ins may not. */
const AVOIDED = ['AbortSignal.throwIfAborted']

const { api } = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData

const given = process.argv.slice(2)
const files = given.length
  ? given
  : globSync('packages/{core,react,vue,devtools}/src/**/*.{ts,tsx}').filter(
      (file) => !/\.test(-d)?\./.test(file),
    )
const program = ts.createProgram(files, {
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
  module: ts.ModuleKind.NodeNext,
  customConditions: ['tidewell-source'],
  jsx: ts.JsxEmit.Preserve,
  types: [],
})
const checker = program.getTypeChecker()

/** The oldest browsers that lack a feature. */
function lacking(feature: Identifier | undefined): string[] {
  const support = feature?.__compat?.support
  if (!support) return []
  return Object.entries(OLDEST).flatMap(([browser, oldest]) => {
    const hasIt = [support[browser as keyof typeof OLDEST] ?? []]
      .flat()
      .some(
        ({ version_added: since, flags, prefix, alternative_name: alias }) =>
          !flags && !prefix && !alias && parseFloat(String(since).replace('≤', '')) <= oldest,
      )
    return hasIt ? [] : [`${browser} ${oldest}`]
  })
}

/** The names of a type and of all that it extends. */
function interfacesOf(type: ts.Type): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap(interfacesOf)
  const target = (type as ts.TypeReference).target ?? type
  return [type.symbol?.name ?? '', ...(target.getBaseTypes() ?? []).flatMap(interfacesOf)]
}

function isGlobal(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration
  if (!declaration || ts.isTypeElement(declaration)) return false
  return program.isSourceFileDefaultLibrary(declaration.getSourceFile())
}

type Use = [name: string, feature: Identifier | undefined]

function membersOf(owner: ts.Node, member: string): Use[] {
  const name = ts.isPropertyAccessExpression(owner) ? owner.name : owner
  if (isGlobal(name) && api[name.text]) {
    return [[`${name.text}.${member}`, api[name.text]![`${member}_static`]]]
  }
  const interfaces = interfacesOf(checker.getTypeAtLocation(owner)).filter((each) => {
    const symbol = checker.resolveName(each, owner, ts.SymbolFlags.Type, false)
    return symbol?.declarations?.some((at) =>
      program.isSourceFileDefaultLibrary(at.getSourceFile()),
    )
  })
  return interfaces.map((each) => [`${each}.${member}`, api[each]?.[member]])
}

function usesOf(node: ts.Node): Use[] {
  if (ts.isPropertyAccessExpression(node)) return membersOf(node.expression, node.name.text)
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return membersOf(node.parent, (node.propertyName ?? node.name).getText())
  }
  if (!ts.isIdentifier(node)) return []
  const feature = api[node.text] ?? api.Window![node.text]
  return feature && !ts.isPartOfTypeNode(node) && isGlobal(node) ? [[node.text, feature]] : []
}

function faultsOf(node: ts.Node, file: string): string[] {
  if (ts.isClassStaticBlockDeclaration(node)) return ['a class static block needs Safari 16.4']
  if (ts.isLiteralExpression(node) || ts.isTemplateLiteralToken(node)) {
    return /\(\?<[=!]/.test(node.text) ? ['a lookbehind needs Safari 16.4'] : []
  }
  return usesOf(node).flatMap(([name, feature]) => {
    if (GUARDED[file.replace('packages/', '')]?.includes(name)) return []
    const missing = AVOIDED.includes(name) ? ['some polyfills'] : lacking(feature)
    return missing.length ? [`${name} is missing from ${missing.join(', ')}`] : []
  })
}

const faults: string[] = []
for (const file of files) {
  const source = program.getSourceFile(file)!
  const visit = (node: ts.Node): void => {
    for (const fault of faultsOf(node, file)) {
      const { line } = source.getLineAndCharacterOfPosition(node.getStart())
      faults.push(`${file}:${line + 1}: ${fault}`)
    }
    ts.forEachChild(node, visit)
  }
  visit(source)
}

for (const fault of faults) console.error(fault)
console.log(`Engines: ${files.length} files, ${faults.length} faults`)
if (faults.length || !files.length) process.exitCode = 1
