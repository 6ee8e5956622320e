import { existsSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { unescape } from 'node:querystring'
import { CliError } from '../cli-error.ts'
import { isRecord, type SpecNode } from './spec-node.ts'

/** A scheme, or the two slashes of a host. One letter before a colon is a Windows drive. */
const IS_REMOTE = /^\s*([a-z][a-z\d+.-]+:|[/\\]{2})/i

/** Keywords whose keys are the author's own names, so `default` or `example` means nothing there. */
const NAME_MAPS = new Set(
  `$defs additionalOperations mediaTypes callbacks content definitions dependentSchemas encoding examples headers links parameters
  pathItems paths patternProperties properties requestBodies responses schemas securitySchemes
  webhooks`.split(/\s+/),
)

/** Keywords that hold prose or sample data, in which a `$ref` is not ours to follow. */
const DATA = /^(const|default|dataValue|description|enum|example|value|x-.*)$/

/** Finds what a `$ref` points to, in its own file (`root`) or in another on this machine, or warns. */
export function followReference(
  reference: SpecNode,
  root: SpecNode,
  open: (path: string) => SpecNode,
): SpecNode | undefined {
  const written = reference.text()
  if (!written) {
    return reference.warn('the reference is empty; in YAML, put one that has a # in quotes')
  }
  const warnOfReference = (cause: string) =>
    reference.warn(`the reference "${written}" ${cause}`, `reference ${cause.slice(0, 9)}`)
  // Split before decoding, since a name may hold an encoded #.
  const [address = '', ...rest] = written.split('#')
  const location = unescape(address)
  const fragment = unescape(rest.join('#'))
  if (IS_REMOTE.test(location)) {
    return warnOfReference(
      'is remote, and nothing is downloaded; save the file and refer to it by a relative path',
    )
  }

  let node = root
  if (location) {
    const path = isAbsolute(location) ? location : join(dirname(root.file.path), location)
    if (!existsSync(path) || !statSync(path).isFile()) {
      return warnOfReference(`is broken: there is no file ${path}`)
    }
    try {
      node = open(path)
    } catch (thrown) {
      if (thrown instanceof CliError) return warnOfReference(`is broken: ${thrown.message}`)
      throw thrown
    }
  }
  if (fragment && !fragment.startsWith('/')) {
    return (
      findAnchor(node, fragment) ??
      warnOfReference('is broken: it needs a / after #, or an $anchor')
    )
  }
  for (const escaped of fragment.split('/').slice(1)) {
    const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~')
    const holder: SpecNode | undefined = node.has(key)
      ? node
      : node.chain().find((each) => each.has(key))
    if (!holder)
      return warnOfReference(`is broken: there is no "${key}" in ${node.key || node.file.path}`)
    node = holder.at(key)
  }
  return node
}

function findAnchor(root: SpecNode, name: string): SpecNode | undefined {
  for (const node of objectsIn(root)) if (node.at('$anchor').value === name) return node
  return undefined
}

/** Follows every `$ref`, so that a broken one is reported even where no code depends on it. */
export function followAll(root: SpecNode): SpecNode[] {
  const targets = new Map([[root.id, root]])
  for (const start of targets.values()) {
    for (const node of objectsIn(start)) {
      for (const target of node.chain().slice(1)) if (target.exists) targets.set(target.id, target)
    }
  }
  return [...targets.values()].slice(1)
}

/** The OpenAPI and JSON Schema objects at or below a node. */
export function* objectsIn(node: SpecNode, seen = new Set<unknown>()): Generator<SpecNode> {
  if (seen.has(node.value)) return
  seen.add(node.value)
  if (Array.isArray(node.value)) for (const item of node.items()) yield* objectsIn(item, seen)
  if (!isRecord(node.value)) return
  yield node
  for (const field of node.fields()) {
    if (DATA.test(field.key)) continue
    // Only OpenAPI 3 has a map of examples that may be references.
    const isSample = Array.isArray(field.value) || node.file.spec.version === '2.0'
    if (field.key === 'examples' && isSample) continue
    if (NAME_MAPS.has(field.key) && isRecord(field.chain().at(-1)!.value)) {
      for (const named of entriesOf(field)) yield* objectsIn(named, seen)
    } else yield* objectsIn(field, seen)
  }
}

/**
 * The entries of a map such as `paths` or `properties`, without its extensions. Tools that
 * split a spec into files put a `$ref` in place of a whole map, though OpenAPI does not allow it.
 */
export function entriesOf(map: SpecNode): SpecNode[] {
  const byKey = new Map<string, SpecNode>()
  for (const part of isReference(map.at('$ref')) ? map.chain() : [map]) {
    for (const field of part.fields()) {
      if (!isReference(field) && !byKey.has(field.key)) byKey.set(field.key, field)
    }
  }
  const entries = [...byKey.values()]
  const takesExtensions = map.key === 'paths' || map.key === 'responses'
  return takesExtensions ? entries.filter(({ key }) => !key.startsWith('x-')) : entries
}

/** A property may itself be named `$ref`, and then has a schema for its value. */
function isReference({ key, value }: SpecNode): boolean {
  return key === '$ref' && typeof value === 'string'
}
