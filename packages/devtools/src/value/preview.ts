import { HIDDEN } from '../redact/redact-text.ts'
import type { Redactor } from '../redact/redactor.ts'
import { fieldsOf, GETTER, SECRET, typeOf, UNREADABLE, type Fields } from './fields.ts'

const MAX_DEPTH = 3

/** A value on one line of about `maxLength` characters. It reads no more of the value than fits. */
export function preview(value: unknown, redactor: Redactor, maxLength = 120, depth = 0): string {
  const fields = fieldsOf(value, redactor)
  if (!fields) return previewLeaf(value, redactor, Math.max(maxLength, 20))
  const parts: string[] = []
  while (parts.length < fields.size && maxLength > 0 && depth < MAX_DEPTH) {
    const [name, field] = fields.at(parts.length)
    const label = fields.isList ? '' : `${name}: `
    const part = label + preview(field, redactor, maxLength - label.length, depth + 1)
    parts.push(part)
    maxLength -= part.length + 2
  }
  if (parts.length < fields.size) parts.push('…')
  return enclose(fields, parts.join(', '))
}

function enclose({ type, isList }: Fields, inside: string): string {
  const prefix = type === 'Object' || type === 'Array' ? '' : `${type} `
  return prefix + (isList ? `[${inside}]` : inside ? `{ ${inside} }` : '{}')
}

function previewLeaf(value: unknown, redactor: Redactor, maxLength: number): string {
  if (value === SECRET) return HIDDEN
  if (value === GETTER) return '(getter)'
  if (value === UNREADABLE) return '(unreadable)'
  if (typeof value === 'string') return `"${redactor.text(value, maxLength)}"`
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'function') return typeOf(value)
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  return redactor.text(String(value), maxLength)
}
