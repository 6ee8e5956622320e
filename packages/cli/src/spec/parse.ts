import * as jsonc from 'jsonc-parser'
import * as yaml from 'yaml'

/** The keys that lead from the top of a file to a value. */
export type Pointer = readonly string[]

export interface Parsed {
  value: unknown
  /** Where a value is written, or else the nearest one around it. */
  offsetOf(pointer: Pointer): number
}

type Fail = (offset: number, cause: string) => never

interface Report {
  fail: Fail
  /** Called when an object has the same key twice. */
  repeated: (offset: number, key: string) => void
}

/** Without a limit, a few lines of aliases could stand for billions of values. */
const MAX_VALUES = 10_000_000

const JSON_FAULTS: Record<string, string> = {
  InvalidSymbol: 'unexpected text',
  InvalidCommentToken: 'comments are not allowed',
  PropertyNameExpected: 'expected a name in double quotes',
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: 'there is text after the end',
}

export function parseJson(text: string, { fail, repeated }: Report): Parsed {
  // `JSON.parse` does not always say where a fault is, and lets a repeated name replace the first.
  const objects: Set<string>[] = []
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: () => void objects.push(new Set()),
    onObjectEnd: () => void objects.pop(),
    onObjectProperty(name, offset) {
      if (objects.at(-1)!.has(name)) repeated(offset, name)
      objects.at(-1)!.add(name)
    },
    onError(code, offset) {
      const fault = jsonc.printParseErrorCode(code)
      const words = fault.replace(/\B[A-Z]/g, ' $&').toLowerCase()
      fail(offset, `invalid JSON: ${JSON_FAULTS[fault] ?? words}`)
    },
  }
  jsonc.visit(text, visitor, { disallowComments: true })

  let tree: jsonc.Node | undefined
  return {
    value: JSON.parse(text),
    offsetOf(pointer) {
      let node = (tree ??= jsonc.parseTree(text)!)
      for (const key of pointer) {
        node = jsonc.findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]) ?? node
      }
      return (node.parent?.type === 'property' ? node.parent : node).offset
    },
  }
}

export function parseYaml(text: string, { fail, repeated }: Report): Parsed {
  const documents = yaml.parseAllDocuments(text, {
    // OpenAPI holds only what JSON can, so `no` and `2024-01-01` stay text whatever %YAML says.
    schema: 'core',
    resolveKnownTags: false,
    stringKeys: true,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
  })
  for (const { code, pos, message } of documents.flatMap(({ errors }) => errors)) {
    const cause = code === 'NON_STRING_KEY' ? 'a key must be text; put it in quotes' : message
    fail(pos[0], `invalid YAML: ${pastingFault(text.slice(pos[0])) ?? cause}`)
  }
  const [document, second] = documents.filter(({ contents }) => !isBlank(contents))
  if (second) fail(second.range[0], 'a second YAML document begins here; a file can hold only one')
  if (!document) return { value: null, offsetOf: () => 0 }
  checkAliases(document, fail)
  yaml.visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const { key } of items) {
        if (!yaml.isScalar(key) || typeof key.value !== 'string') continue
        if (seen.has(key.value) && key.value !== '<<') repeated(key.range![0], key.value)
        seen.add(key.value)
      }
    },
    Pair(_, { key }) {
      // A line indented with a no-break space is valid YAML, but belongs to the wrong parent.
      if (!yaml.isScalar(key) || text[key.range![0]] !== '\u00A0') return
      fail(key.range![0], 'the line is indented with a no-break space; use spaces')
    },
  })

  return {
    value: document.toJS({ maxAliasCount: -1 }),
    offsetOf(pointer) {
      let node: unknown = document.contents
      let place = node
      for (const key of pointer) {
        if (yaml.isSeq(node)) place = node = node.items[Number(key)]
        else if (yaml.isMap(node)) {
          const pair = node.items.find((item) => (item.key as yaml.Scalar).value === key)
          if (!pair) break
          place = pair.key
          node = pair.value
        }
      }
      return (yaml.isNode(place) && place.range?.[0]) || 0
    },
  }
}

/**
 * Explains a fault that comes of pasting from a web page, for which the parser's message is
 * misleading.
 */
function pastingFault(rest: string): string | undefined {
  if (rest.startsWith('```')) return 'this is a Markdown fence; remove it'
  return /^(.*:)?\u00A0/.test(rest) ? 'a no-break space stands where a space should' : undefined
}

function isBlank(node: unknown): boolean {
  return yaml.isScalar(node) && node.value === null
}

/**
 * Limits the size that aliases expand to. The parser's own limit counts uses of an anchor, and an
 * ordinary large spec exceeds it.
 */
function checkAliases(document: yaml.Document, fail: Fail): void {
  const sizes = new Map<string, number>()
  let total = 0
  function measure(node: unknown): void {
    if (yaml.isPair(node)) return [node.key, node.value].forEach(measure)
    if (yaml.isAlias(node)) {
      const failAtAlias = (cause: string) =>
        fail(node.range![0], `the alias *${node.source} ${cause}`)
      const size = sizes.get(node.source) ?? failAtAlias('has no anchor before it')
      if (size === Infinity) failAtAlias('is inside its own anchor; use a $ref for recursion')
      total += size
      if (total > MAX_VALUES) failAtAlias('makes the document larger than ten million values')
    } else if (yaml.isNode(node)) {
      const before = total++
      if (node.anchor) sizes.set(node.anchor, Infinity)
      if (yaml.isCollection(node)) node.items.forEach(measure)
      if (node.anchor) sizes.set(node.anchor, total - before)
    }
  }
  measure(document.contents)
}
