import type { HttpOptions } from './request-options.ts'
import { detail } from '../checks/assert-option.ts'
import { tagOf } from '../data/plain-data.ts'
import { createError, type ErrorDetails } from '../errors/request-error.ts'

export function looksLikeJson(text: string): boolean {
  return /^\s*[[{]/.test(text)
}

export function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/**
 * Parses a response's JSON, with the `parseJson` option if there is one. If that function is at
 * fault, this throws a `RequestError`. If the text is invalid, it throws the parser's own error,
 * since only the caller knows whether the text had to be JSON.
 */
export function parseJsonText(
  label: string,
  text: string,
  parseJson: HttpOptions['parseJson'],
  details?: ErrorDetails,
): unknown {
  if (!parseJson) return JSON.parse(text)
  let value: unknown
  try {
    value = parseJson(text)
  } catch (cause) {
    if (!isJson(text)) throw cause
    // A parser's message may quote the body, so it stays in `cause`.
    const reason = `\`parseJson\` threw${detail(' on valid JSON; see `cause`')}`
    throw createError(label, 'parse', reason, { ...details, body: text, cause })
  }
  if (value !== undefined && tagOf(value) !== 'Promise') return value
  // The promise's own rejection is ignored, since the error below is reported in its place.
  Promise.resolve(value).catch(() => {})
  const reason = `\`parseJson\` must return the value${detail(', not undefined or a promise')}`
  throw createError(label, 'usage', reason, { ...details, body: text })
}
