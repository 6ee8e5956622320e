import { claim } from '../code/names.ts'
import { indent, quote, toAccess, toObject } from '../code/text.ts'
import type { Operation } from './operations.ts'
import { DELIMITERS, type Parameter } from './parameters.ts'
import { toArgument, toGroup, type Context, type Part } from './part.ts'

/** A `{name}` in a path. One that the spec does not declare is taken for a string or a number. */
interface Slot {
  name: string
  parameter: Parameter | undefined
}

type Piece = string | Slot

export function pathPart({ template, parameters }: Operation, context: Context): Part {
  const texts = template.split(/\{([^{}]+)\}/)
  const pieces = texts.map((text, index): Piece => {
    if (index % 2 === 0) return escapeLiteral(text)
    const parameter = parameters.find(({ name, place }) => place === 'path' && name === text)
    return { name: text, parameter }
  })
  const slots = pieces.filter((piece) => typeof piece !== 'string')
  if (!slots.length) return { options: [`url: ${quote(pieces[0] as string)}`] }

  const list = [...new Map(slots.map((slot) => [slot.name, slot])).values()].map((slot) =>
    slot.parameter
      ? toArgument(slot.parameter, context.types)
      : { name: slot.name, type: 'string | number', isRequired: true },
  )
  const isPlain = slots.every(({ parameter }) => !parameter || isPlainValue(parameter, context))
  const options = isPlain ? withParams(pieces) : [`...${withStyles(pieces, context)}`]
  return { argument: toGroup('params', list), options }
}

/** Encodes what a URL would drop or reinterpret, and a colon that Tidewell would take for a name. */
function escapeLiteral(text: string): string {
  return text.replace(/[\s\\\p{Cc}]|(?<=\/):(?=[a-z_]|$)/giu, encodeURIComponent)
}

/** Whether Tidewell's own `params` can take the value. */
function isPlainValue({ style, schema, isJson }: Parameter, { types }: Context): boolean {
  const isScalar = (kind: string) => /^(string|number|boolean|null)$/.test(kind)
  return style === 'simple' && !isJson && (!schema.exists || types.kindsOf(schema).every(isScalar))
}

/**
 * Splits off letters that directly follow a placeholder. They would be read as part of its name, so
 * they are passed as a param.
 */
function splitSuffix(text: string, index: number): [suffix: string, rest: string] {
  const [suffix = ''] = (index && /^\w+/.exec(text)) || []
  return [suffix, text.slice(suffix.length)]
}

function withParams(pieces: Piece[]): string[] {
  // The `:cancel` of `/jobs/{id}:cancel` stays text only as long as no placeholder has its name.
  const literals = pieces.filter((piece) => typeof piece === 'string')
  const taken = new Set(literals.flatMap((text) => text.match(/(?<=:)\w+/g) ?? []))
  const keys = new Map<string, string>()
  const fields: string[] = []
  function addParam(wantedName: string, value: string): string {
    if (!keys.has(value)) {
      keys.set(value, claim(taken, wantedName.replace(/^(?=\d|__proto__$)|\W/g, '_')))
      fields.push(`${keys.get(value)}: ${value}`)
    }
    return `:${keys.get(value)}`
  }

  const url = pieces.map((piece, index) => {
    if (typeof piece !== 'string') return addParam(piece.name, toAccess('params', piece.name))
    const [suffix, rest] = splitSuffix(piece, index)
    return (suffix && addParam('suffix', quote(suffix))) + rest
  })
  const isUnchanged = [...keys].every(([value, key]) => value === `params.${key}`)
  return [`url: ${quote(url.join(''))}`, isUnchanged ? 'params' : `params: ${toObject(fields)}`]
}

function withStyles(pieces: Piece[], { imports }: Context): string {
  const parts = pieces.flatMap((piece, index) => {
    if (typeof piece === 'string') {
      const [suffix, rest] = splitSuffix(piece, index)
      return [suffix && `["suffix", ${quote(suffix)}]`, rest && quote(rest)].filter(Boolean)
    }
    const { isJson, style = 'simple', explode, delimiter } = piece.parameter ?? {}
    const access = toAccess('params', piece.name)
    const value = delimiter ? `${access}?.join(${quote(DELIMITERS[delimiter])})` : access
    const fields = [quote(piece.name), isJson ? `JSON.stringify(${access})` : value]
    if (style !== 'simple' || explode) fields.push(quote(style))
    if (explode) fields.push('true')
    return `[${fields.join(', ')}]`
  })
  return imports.call(
    'toPath',
    parts.length > 3 ? `\n${indent(parts.join(',\n'))},\n` : parts.join(', '),
  )
}
