import { MAX_DEPTH } from '../../data/plain-data.ts'
import { RequestError } from '../../errors/request-error.ts'
import { JsonTree } from './json-tree.ts'

type Expecting =
  | 'value'
  | 'first item'
  | 'name'
  | 'first name'
  | 'colon'
  | 'comma'
  | 'nothing'
  | 'rest of name'
  | 'rest of string'
  | 'rest of number'
  | 'rest of word'

const WORDS: Partial<Record<string, string>> = { t: 'true', f: 'false', n: 'null' }
const PLAIN_TEXT = /[ !#-[\]-\uFFFF]*/y
const NUMBER_TEXT = /[\d.eE+-]*/y
/** Matches as much of some text as could be the beginning of a number. */
const NUMBER_START = /^-?((0|[1-9]\d*)((\.\d+)?[eE][+-]?\d*|\.\d*)?)?/
const ESCAPE_START = /^\\(["\\/bfnrt]|u[\da-fA-F]{0,4})$/

/** Parses JSON that arrives in pieces, reading each character once. */
export class JsonParser {
  readonly #tree = new JsonTree()
  #expecting: Expecting = 'value'
  /** The string or number so far, or the whole of the word being read. */
  #token = ''
  /** How many characters of `true`, `false` or `null` have been read. */
  #wordLength = 0
  /** The escape sequence that is being read, from its backslash on. */
  #escape = ''
  /** The first half of a surrogate pair, kept out of `#token` until the second comes. */
  #half = ''
  /** How many characters came before the piece being read. */
  #offset = 0

  /** Throws a `parse` error at the first character that cannot be JSON. */
  write(text: string): void {
    for (let at = 0; at < text.length;) at = this.#step(text, at)
    this.#offset += text.length
  }

  /** The value that the text so far describes. Unfinished strings show; other tokens do not. */
  snapshot(): unknown {
    return this.#tree.snapshot(this.#expecting === 'rest of string' ? this.#token : undefined)
  }

  /** Call it after the last piece. Returns whether the text was one whole value, or empty. */
  finish(): boolean {
    if (this.#expecting === 'rest of number') {
      this.#checkNumber(0)
      // Inside an array or object, the number may well have been cut short.
      if (!this.#tree.depth && /\d$/.test(this.#token)) this.#add(Number(this.#token))
    }
    return !this.#tree.depth && (this.#expecting === 'nothing' || this.#expecting === 'value')
  }

  /** Reads some of the text from `at`, and returns the position at which to go on. */
  #step(text: string, at: number): number {
    switch (this.#expecting) {
      case 'rest of name':
      case 'rest of string':
        return this.#escape ? this.#readEscape(text, at) : this.#readString(text, at)
      case 'rest of number':
        return this.#readNumber(text, at)
      case 'rest of word':
        if (text[at] !== this.#token[this.#wordLength++]) this.#fail(text[at], at)
        if (this.#wordLength === this.#token.length) this.#add(JSON.parse(this.#token))
        return at + 1
      default:
        if (!' \n\r\t'.includes(text[at]!)) this.#readPunctuation(text[at]!, at)
        return at + 1
    }
  }

  #readPunctuation(char: string, at: number): void {
    const expecting = this.#expecting
    const { isInArray } = this.#tree
    const mayClose =
      expecting === 'comma' || expecting === 'first item' || expecting === 'first name'
    if (mayClose && char === (isInArray ? ']' : '}')) {
      this.#tree.close()
      this.#afterValue()
    } else if (expecting === 'value' || expecting === 'first item') {
      this.#beginValue(char, at)
    } else if (char === '"' && (expecting === 'name' || expecting === 'first name')) {
      this.#begin('rest of name', '')
    } else if (char === ':' && expecting === 'colon') {
      this.#expecting = 'value'
    } else if (char === ',' && expecting === 'comma') {
      this.#expecting = isInArray ? 'value' : 'name'
    } else {
      this.#fail(char, at)
    }
  }

  #beginValue(char: string, at: number): void {
    if (char === '"') return this.#begin('rest of string', '')
    if (char === '-' || (char >= '0' && char <= '9')) return this.#begin('rest of number', char)
    if (char === '[' || char === '{') {
      if (this.#tree.depth === MAX_DEPTH) {
        throw new RequestError('limit', `the JSON is nested past ${MAX_DEPTH} levels`)
      }
      this.#tree.open(char === '[' ? [] : {})
      this.#expecting = char === '[' ? 'first item' : 'first name'
      return
    }
    this.#begin('rest of word', WORDS[char] ?? this.#fail(char, at))
    this.#wordLength = 1
  }

  #readString(text: string, from: number): number {
    const at = endOfRun(PLAIN_TEXT, text, from)
    if (at > from) this.#append(text.slice(from, at))
    if (at === text.length) return at
    if (text[at] === '\\') this.#escape = '\\'
    else if (text[at] === '"') this.#endString()
    else this.#fail(text[at], at)
    return at + 1
  }

  #readEscape(text: string, at: number): number {
    const escape = (this.#escape += text[at])
    if (!ESCAPE_START.test(escape)) this.#fail(text[at], at)
    if (escape[1] !== 'u' || escape.length === 6) {
      this.#escape = ''
      this.#append(JSON.parse(`"${escape}"`) as string)
    }
    return at + 1
  }

  #append(piece: string): void {
    const last = piece.charCodeAt(piece.length - 1)
    const endsInHalf = last >= 0xd800 && last <= 0xdbff
    this.#token += this.#half + (endsInHalf ? piece.slice(0, -1) : piece)
    this.#half = endsInHalf ? piece.slice(-1) : ''
  }

  #endString(): void {
    const text = this.#token + this.#half
    this.#half = ''
    if (this.#expecting === 'rest of string') return this.#add(text)
    this.#tree.name(text)
    this.#expecting = 'colon'
  }

  #readNumber(text: string, from: number): number {
    const at = endOfRun(NUMBER_TEXT, text, from)
    this.#token += text.slice(from, at)
    if (at === text.length) return at
    this.#checkNumber(at)
    if (!/\d$/.test(this.#token)) this.#fail(text[at], at)
    this.#add(Number(this.#token))
    return at
  }

  /** Throws unless the token, which ends at `end`, is a number or the beginning of one. */
  #checkNumber(end: number): void {
    const valid = NUMBER_START.exec(this.#token)![0].length
    if (valid < this.#token.length) this.#fail(this.#token[valid], end - this.#token.length + valid)
  }

  #begin(expecting: Expecting, token: string): void {
    this.#expecting = expecting
    this.#token = token
  }

  #add(value: unknown): void {
    this.#tree.add(value)
    this.#afterValue()
  }

  #afterValue(): void {
    this.#expecting = this.#tree.depth ? 'comma' : 'nothing'
  }

  #fail(char: string | undefined, at: number): never {
    const reason = `invalid JSON: unexpected ${JSON.stringify(char)} at position ${this.#offset + at}`
    throw new RequestError('parse', reason)
  }
}

function endOfRun(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from
  pattern.test(text)
  return pattern.lastIndex
}
