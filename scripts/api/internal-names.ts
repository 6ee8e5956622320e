// Works out which property names of core the production build may shorten: those that no other code
// and no stored or posted value can depend on.

import { join, sep } from 'node:path'
import ts from 'typescript'
import { ENTRY_POINTS, ROOT } from '../entry-points.js'

const CORE = join(ROOT, 'packages/core/src').replaceAll(sep, '/')

/** The folders whose objects are never stored or posted to another tab, but for snapshots. */
const IN_MEMORY_ONLY = /\/src\/(client|epoch|handle|query|retry)\/(?!.*snapshot)/

const CALLED_BY_THE_PLATFORM = 'then next return throw toJSON toString valueOf handleEvent'.split(
  ' ',
)

const isInCore = (node: ts.Node) => node.getSourceFile().fileName.startsWith(CORE)
const isDeclaredInCore = (symbol: ts.Symbol | undefined) => !!symbol?.declarations?.some(isInCore)
const isDeclaredOutsideCore = (symbol: ts.Symbol | undefined) =>
  !!symbol?.declarations?.some((each) => !isInCore(each))
const membersOf = (type: ts.Type) => (type.isUnion() ? type.types : [type])

function forEachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node)
  node.forEachChild((child) => forEachNode(child, visit))
}

/** The names that are safe to shorten, with the most used first. */
export function findInternalNames(): string[] {
  const program = ts.createProgram(
    ENTRY_POINTS.map(({ source }) => source),
    {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.NodeNext,
      jsx: ts.JsxEmit.ReactJSX,
      strict: true,
      customConditions: ['tidewell-source'],
      types: [],
    },
  )
  const checker = program.getTypeChecker()
  const uses = new Map<string, number>()
  const fixed = namesInPublicTypes(program)
  for (const name of CALLED_BY_THE_PLATFORM) fixed.add(name)

  /** A name that core only reads belongs to someone else's object. */
  const written = new Set<string>()

  for (const file of program.getSourceFiles().filter((each) => !each.isDeclarationFile)) {
    forEachNode(file, (node) => {
      for (const key of keysInText(node, checker)) fixed.add(key)
      for (const name of namesOfForeignObject(node, checker)) fixed.add(name)
      for (const name of namesThatLeaveCore(node, checker)) fixed.add(name)
      if (!ts.isIdentifier(node) || !isPropertyName(node)) return
      const owners = declarationsOf(node, checker)
      // Only core is rewritten, so what the other packages use of it must keep its name.
      const isSafe = isInCore(node)
        ? owners.every((owner) => isPrivateToCore(owner, checker))
        : !owners.some(isInCore)
      if (!owners.length || !isSafe) fixed.add(node.text)
      if (!isInCore(node)) return
      if (ts.isClassElement(node.parent) || ts.isObjectLiteralElement(node.parent))
        written.add(node.text)
      uses.set(node.text, (uses.get(node.text) ?? 0) + (ts.isTypeElement(node.parent) ? 0 : 1))
    })
  }
  return [...uses]
    .filter(([name]) => written.has(name) && name.length > 2 && !fixed.has(name))
    .sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1))
    .map(([name]) => name)
}

/** The names that a node gives as text, where they may serve as a key: `a[name]`, `name in a`, `f(a, 'name')`. */
function keysInText(node: ts.Node, checker: ts.TypeChecker): string[] {
  const { parent } = node
  const isKey =
    parent &&
    ((ts.isElementAccessExpression(parent) && parent.argumentExpression === node) ||
      ts.isComputedPropertyName(parent) ||
      (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InKeyword) ||
      (ts.isStringLiteral(node) &&
        (ts.isCallExpression(parent) ||
          (ts.isObjectLiteralElement(parent) && parent.name === node))))
  if (!isKey) return []
  return membersOf(checker.getTypeAtLocation(node)).flatMap((each) =>
    each.isStringLiteral() ? each.value : [],
  )
}

/**
 * The names in a type with which core describes someone else's object, as in `globalThis as Runtime`.
 * They include the names in what its methods take and return.
 */
function namesOfForeignObject(node: ts.Node, checker: ts.TypeChecker): string[] {
  if (!ts.isAsExpression(node) || !isForeign(node.expression, checker)) return []
  const names: string[] = []
  const types = new Set([checker.getTypeAtLocation(node)])
  for (const type of types) {
    if (type.isUnionOrIntersection()) for (const member of type.types) types.add(member)
    if (!isDeclaredInCore(type.getSymbol()) || type.isClass()) continue
    // Only core can give an object a property under one of core's symbols.
    const fields = type.getProperties().filter(({ name }) => !name.startsWith('__@'))
    names.push(...fields.map(({ name }) => name))
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()]
    for (const signature of signatures) types.add(signature.getReturnType())
    for (const symbol of [...fields, ...signatures.flatMap(({ parameters }) => parameters)])
      types.add(checker.getTypeOfSymbol(symbol))
  }
  return names
}

/** Whether a value has another's type or none, and is not kept in a field that core declares. */
function isForeign(value: ts.Expression, checker: ts.TypeChecker): boolean {
  if (ts.isPropertyAccessExpression(value) && isDeclaredInCore(checker.getSymbolAtLocation(value)))
    return false
  const type = checker.getTypeAtLocation(value)
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return true
  return membersOf(type).some(({ symbol }) => symbol && !isDeclaredInCore(symbol))
}

/** The names by which a value of one of core's types stands in for another's type, or the reverse. */
function namesThatLeaveCore(node: ts.Node, checker: ts.TypeChecker): string[] {
  const expected = ts.isExpression(node) && checker.getContextualType(node)
  if (!expected || ts.isObjectLiteralExpression(node)) return []
  const given = membersOf(checker.getTypeAtLocation(node))
  return membersOf(expected)
    .flatMap((type) => type.getProperties())
    .filter((wanted) =>
      given.some((type) => {
        const sides = [wanted, type.getProperty(wanted.name)]
        return sides.some(isDeclaredInCore) && sides.some(isDeclaredOutsideCore)
      }),
    )
    .map(({ name }) => name)
}

function isPropertyName(node: ts.Identifier): boolean {
  const { parent } = node
  if (ts.isBindingElement(parent)) {
    const isField = ts.isObjectBindingPattern(parent.parent) && !parent.dotDotDotToken
    return isField && (parent.propertyName ?? parent.name) === node
  }
  const isMember =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent)
  return isMember && parent.name === node
}

/** Where the property that `name` reads or writes is declared. Nowhere, for one of an `any`. */
function declarationsOf(name: ts.Identifier, checker: ts.TypeChecker): ts.Node[] {
  const { parent } = name
  const declarationsIn = (type: ts.Type | undefined): ts.Node[] =>
    (type?.isUnion() ? type.types : [type]).flatMap(
      (each) => (each && checker.getApparentType(each).getProperty(name.text)?.declarations) ?? [],
    )
  if (ts.isPropertyAccessExpression(parent))
    return declarationsIn(checker.getTypeAtLocation(parent.expression))
  if (ts.isBindingElement(parent)) return declarationsIn(checker.getTypeAtLocation(parent.parent))
  const literal = parent.parent
  const expected = ts.isObjectLiteralExpression(literal)
    ? declarationsIn(checker.getContextualType(literal))
    : []
  return expected.length ? expected : [parent]
}

/** An object that holds a function or an instance of one of core's classes cannot be stored or posted. */
function isPrivateToCore(member: ts.Node, checker: ts.TypeChecker): boolean {
  if (!isInCore(member) || ts.isSourceFile(member.parent ?? member)) return false
  const owner = member.parent
  // Nothing says whom an object with no declared type is for.
  if (ts.isObjectLiteralExpression(owner)) return false
  if (ts.isClassLike(owner) || IN_MEMORY_ONLY.test(member.getSourceFile().fileName)) return true
  const seen = new Set<ts.Type>()
  const holdsCode = (type: ts.Type): boolean => {
    if (seen.has(type)) return false
    seen.add(type)
    if (type.isUnionOrIntersection()) return type.types.some(holdsCode)
    if (type.getCallSignatures().length) return true
    const declaration = type.getSymbol()?.declarations?.[0]
    if (!declaration || !isInCore(declaration) || type.symbol.name === 'RequestError') return false
    if (ts.isClassLike(declaration)) return true
    return type.getProperties().some((field) => holdsCode(checker.getTypeOfSymbol(field)))
  }
  return holdsCode(checker.getTypeAtLocation(owner))
}

/** The property names in the types that the public entry points export, and in those that they refer to. */
function namesInPublicTypes(program: ts.Program): Set<string> {
  const checker = program.getTypeChecker()
  const names = new Set<string>()
  const symbols = new Set(
    ENTRY_POINTS.filter(({ specifier }) => !specifier.endsWith('/internal')).flatMap(({ source }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)!)!),
    ),
  )
  const visit = (node: ts.Node): void => {
    if (ts.isBlock(node)) return
    if (ts.isIdentifier(node)) {
      if (isPropertyName(node)) names.add(node.text)
      const symbol = checker.getSymbolAtLocation(node)
      if (symbol) symbols.add(symbol)
    }
    node.forEachChild(visit)
  }
  // A set's loop also visits what is added during it.
  for (const symbol of symbols) {
    const own = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const declarations = (own.declarations ?? []).filter(isInCore)
    // The implementation of an overloaded function is no part of its type.
    const isOverloaded = declarations.length > 1 && declarations.every(ts.isFunctionDeclaration)
    for (const declaration of declarations.slice(0, isOverloaded ? -1 : undefined))
      visit(declaration)
  }
  return names
}
