import type { Redactor } from '../redact/redactor.ts'
import { fieldsOf, SECRET, UNREADABLE, type Fields } from './fields.ts'
import { preview } from './preview.ts'

/** More fields than this are grouped into ranges, so opening a node adds a bounded number of rows. */
const PAGE = 100
const SHORT_TEXT = 120
const LONG_TEXT = 20_000

/** One row of a value's tree. Its text is safe to show. */
export interface ValueNode {
  readonly name: string
  readonly text: string
  /** Decides the colour. */
  readonly type: string
  /** How many children it has. */
  readonly size: number
  children(): ValueNode[]
}

export function toNode(name: string, value: unknown, redactor: Redactor): ValueNode {
  try {
    const fields = fieldsOf(value, redactor)
    const text = preview(value, redactor, SHORT_TEXT)
    if (fields) {
      const count =
        fields.isList || fields.size > PAGE ? `(${fields.size.toLocaleString('en')}) ` : ''
      return { ...toRange(fields, 0, fields.size, redactor), name, text: count + text }
    }
    if (typeof value === 'string' && value.length > SHORT_TEXT) {
      const whole = () => [leaf('', redactor.text(value, LONG_TEXT), 'text')]
      const count = `(${value.length.toLocaleString('en')}) `
      return { name, text: count + text, type: 'string', size: 1, children: whole }
    }
    return leaf(name, text, value === SECRET ? 'secret' : typeof value)
  } catch {
    return toNode(name, UNREADABLE, redactor)
  }
}

function leaf(name: string, text: string, type: string): ValueNode {
  return { name, text, type, size: 0, children: () => [] }
}

function toRange(fields: Fields, start: number, end: number, redactor: Redactor): ValueNode {
  let step = 1
  while ((end - start) / step > PAGE) step *= PAGE
  const size = Math.ceil((end - start) / step)
  const children = () =>
    Array.from({ length: size }, (_, index) => {
      const from = start + index * step
      return step === 1
        ? toNode(...fields.at(from), redactor)
        : toRange(fields, from, Math.min(from + step, end), redactor)
    })
  return { name: `${start} … ${end - 1}`, text: '', type: 'parts', size, children }
}
