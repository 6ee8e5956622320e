// Hides credentials in text of any form: a URL, a message, a signature, or JSON that is cut short
// or quoted within other JSON. Nothing here needs the text to parse.

import { findFields } from './find-fields.ts'
import type { IsSecret } from './secret-names.ts'

export const HIDDEN = '[redacted]'

/** How often a URL may be encoded within another before it is hidden unread. */
const MAX_NESTING = 4

/** Credentials that are recognised by what comes before them. */
const AFTER_PREFIX = [
  /(?=(\/\/)([^/?#\s"]+)@)/g,
  /(?=(\bbearer )([\w.~+/=-]+))/gi,
  /(?=(\bBasic )(?![A-Z]?[a-z]+\b)([A-Za-z\d+/]{8,}=*))/g,
]

/** Credentials that are recognised by their format, whatever their name. */
const SHAPES = [
  /\beyJ[\w-]{8,}[\w.-]*/g,
  /\b(?:[sr]k[-_]|gh[opsur]_|github_pat_|glpat-|xox[a-z]-|AKIA|AIza)[\w-]{16,}/g,
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----[^"]*/g,
]

/** A long path segment, which may be a token as in `/reset-password/3f9a…`, unlike `/auth/login`. */
const LONG_SEGMENT = /(?=(\/[\w-]{1,80}\/)([\w.~%-]{16,}))/g

export function redactText(text: string, isSecret: IsSecret, nesting = 0): string {
  let rest = text
  for (const pattern of AFTER_PREFIX) rest = hideAfterPrefix(rest, pattern)
  for (const shape of SHAPES) rest = rest.replace(shape, HIDDEN)
  rest = redactFields(rest, isSecret)
  rest = hideAfterPrefix(rest, LONG_SEGMENT, (prefix) => isSecret(prefix.slice(1, -1)))
  return rest.replace(/=([^&#\s"]+)/g, (whole, value: string) =>
    hidesSecret(value, isSecret, nesting) ? `=${HIDDEN}` : whole,
  )
}

/**
 * `pattern` is a lookahead that captures a prefix and a value, so one match's value can be the next
 * one's prefix. A lookbehind would be simpler, but is a syntax error in Safari before 16.4.
 */
function hideAfterPrefix(
  text: string,
  pattern: RegExp,
  applies = (_prefix: string) => true,
): string {
  let result = ''
  let copied = 0
  for (const { index, 1: prefix = '', 2: value = '' } of text.matchAll(pattern)) {
    const start = index + prefix.length
    if (start < copied || !applies(prefix)) continue
    result += text.slice(copied, start) + HIDDEN
    copied = start + value.length
  }
  return result + text.slice(copied)
}

/** A parameter may itself be a URL or JSON, as in `?next=%2Fhome%3Ftoken%3D…`. */
function hidesSecret(value: string, isSecret: IsSecret, nesting: number): boolean {
  const decoded = decode(value)
  if (decoded === value) return false
  return nesting >= MAX_NESTING || redactText(decoded, isSecret, nesting + 1) !== decoded
}

/** Unlike `decodeURIComponent`, this never throws. */
function decode(text: string): string {
  return /[%+]/.test(text) ? new URLSearchParams(`text=${text}`).get('text')! : text
}

function redactFields(text: string, isSecret: IsSecret): string {
  let result = ''
  let copied = 0
  for (const match of findFields(text)) {
    const [whole, name = '', quote = '', separator = ''] = match
    const start = match.index + whole.length
    if (start <= copied) continue
    const before = text.slice(Math.max(match.index - quote.length - 1, 0), match.index)
    if (!isSecretField({ name, quote, separator: separator.trim(), before }, isSecret)) continue
    const end = endOfValue(text, start, quote, separator)
    if (end === start || /^(true|false|null)$/.test(text.slice(start, end))) continue
    result += text.slice(copied, start) + HIDDEN
    copied = end
  }
  return result + text.slice(copied)
}

type Field = Record<'name' | 'quote' | 'separator' | 'before', string>

function isSecretField({ name, quote, separator, before }: Field, isSecret: IsSecret): boolean {
  // A comma separates a name from its value only in a pair, such as `["password","…"]`.
  if (separator === ',' && !(quote && before === `[${quote}`)) return false
  // `>` counts only at the end of an XML tag, as in `<password>…`.
  if (separator === '>' && before !== '<' && before !== ':') return false
  // A colon after a path starts no value, as in `POST /token: 401`.
  if (separator === ':' && before === '/') return false
  // In a URL, `code` is an OAuth code. In data it is usually an error code or a country code.
  return isSecret(decode(name)) || (separator === '=' && name === 'code')
}

function endOfValue(text: string, start: number, nameQuote: string, separator: string): number {
  const isParameter = separator.includes('=')
  const rest = text.slice(start)
  const quote = /^\\*["']/.exec(rest)?.[0]
  if (quote) return endOfString(text, start + quote.length, quote)
  if (/^\w*[[{]/.test(rest) && !isParameter) return endOfBrackets(text, start, nameQuote || '"')
  const stop = separator === '>' ? /</ : isParameter ? /[&#\s"]/ : nameQuote ? /[,}\]\s]/ : /[\n"]/
  const length = rest.search(stop)
  return length < 0 ? text.length : start + length
}

/** `quote` has a backslash for JSON within JSON, where each backslash inside is doubled too. */
function endOfString(text: string, start: number, quote: string): number {
  let backslashes = 0
  for (let at = start; at < text.length; at++) {
    const isClosing = text[at] === quote.at(-1) && backslashes % (2 * quote.length) < quote.length
    if (isClosing) return at + 1
    backslashes = text[at] === '\\' ? backslashes + 1 : 0
  }
  return text.length
}

function endOfBrackets(text: string, start: number, quote: string): number {
  let depth = 0
  for (let at = start; at < text.length; at++) {
    if (text.startsWith(quote, at)) at = endOfString(text, at + quote.length, quote) - 1
    else if ('[{'.includes(text[at]!)) depth++
    else if (']}'.includes(text[at]!) && !--depth) return at + 1
  }
  return text.length
}
