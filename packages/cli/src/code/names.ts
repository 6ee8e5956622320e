import { SERIALIZERS } from './serializers.ts'
import { isIdentifier } from './text.ts'

const words = (list: string) => list.split(/\s+/)

/** Names that a generated file may import or declare itself, whether or not this spec needs them. */
const OWN = [
  ...words('queryOptions UrlQueryOptions requestOptions RequestOptions'),
  ...Object.keys(SERIALIZERS),
]

const KEYWORDS = words(`arguments await break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function if implements import in
  instanceof interface let new null package private protected public return static super switch
  this throw true try typeof var void while with yield`)

/** Globals that the file uses, and names that mean something to a module system or to `await`. */
const VALUES = words(`Array Blob File FormData JSON Map Object String encodeURI encodeURIComponent
  undefined globalThis exports module require then __esModule __proto__`)

const TYPES = words('ArrayBuffer ArrayBufferView Blob FormData ReadableStream Record Uint8Array')

const RESERVED_FUNCTIONS = new Set([...OWN, ...KEYWORDS, ...VALUES])
const RESERVED_TYPES = new Set([...OWN, ...TYPES])

function wordsOf(text: string): string[] {
  return text.normalize().match(/[^\P{ID_Continue}\p{Pc}\p{Cf}]+/gu) ?? []
}

export function toPascalCase(text: string): string {
  return wordsOf(text)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('')
}

/** An identifier stays as it is. Other text becomes camel case, or `''` if it has no letters. */
export function toFunctionName(text: string): string {
  const camel = toPascalCase(text).replace(/^\p{Lu}+(?!\p{Ll})|^./u, (head) => head.toLowerCase())
  const name = isIdentifier(text) ? text : camel
  if (name && !isIdentifier(name)) return `operation${name}`
  return RESERVED_FUNCTIONS.has(name) ? `${name}Operation` : name
}

/** A type's name begins with a capital, so it cannot be a keyword such as `string` or `type`. */
export function toTypeName(text: string): string {
  const name = isIdentifier(text) && /^\p{Lu}/u.test(text) ? text : toPascalCase(text)
  if (!isIdentifier(name)) return `Schema${name}`
  return RESERVED_TYPES.has(name) ? `${name}Schema` : name
}

/** Takes `name`, or else the first of `name2`, `name3` and so on that is free. */
export function claim(taken: Set<string>, name: string): string {
  let free = name
  for (let number = 2; taken.has(free); number++) free = `${name}${number}`
  taken.add(free)
  return free
}

/** The types of one file, each with a name of its own. */
export class TypeNames {
  readonly #taken = new Set<string>()

  isFree(text: string): boolean {
    return !this.#taken.has(toTypeName(text))
  }

  claim(text: string): string {
    return claim(this.#taken, toTypeName(text))
  }
}
