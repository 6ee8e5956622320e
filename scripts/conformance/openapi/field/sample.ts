import type { Description, Json } from './description.ts'

/** Stands for a file, and is that file's text. */
export const FILE = 'the bytes of a file'

/** Strings to choose from. The first has what a URL or a form must escape. */
const TEXTS = [
  'a b&c=d/é',
  'abc',
  '1234',
  '56',
  'a',
  'en-US',
  '#aabbcc',
  'abcdef0123456789'.repeat(2),
]

interface Choices {
  /** How many levels get their optional properties. */
  depth: number
  /** Which member of a union, value of an enum or string is taken. */
  variant: number
}

/** A value that the validator accepts for a schema, with up to `depth` levels of optional properties. */
export function sampleOf(description: Description, schema: Json, depth: number): unknown {
  let fault
  for (let level = depth; level >= 0; level--) {
    for (let variant = 0; variant < 4; variant++) {
      const value = build(description, [schema], { depth: level, variant })
      fault = description.faultIn(value, schema)
      if (!fault) return value
    }
  }
  throw new Error(`no valid argument was found: ${fault}`)
}

function build(description: Description, schemas: Json[], { depth, variant }: Choices): unknown {
  const parts = schemas.flatMap((schema) => choose(description, schema, variant))
  const all = (keyword: string) => parts.flatMap((part) => (keyword in part ? [part[keyword]] : []))
  const [values, ...limits] = all('enum') as unknown[][]
  const allowed = values?.filter((value) => limits.every((limit) => limit.includes(value)))
  if (allowed?.length) return allowed[variant % allowed.length]
  const [constant] = all('const')
  if (constant !== undefined) return constant

  const inner = (list: Json[]) => build(description, list, { depth: depth - 1, variant })
  const implied = all('properties').length ? 'object' : 'string'
  switch (
    all('type')
      .flat()
      .find((type) => type !== 'null') ??
    all('type').flat()[0] ??
    implied
  ) {
    case 'null':
      return null
    case 'boolean':
      return variant % 2 === 0
    case 'integer':
    case 'number': {
      const least = Math.max(1, ...all('minimum'), ...all('exclusiveMinimum').map((n) => n + 1))
      return Math.min(least, ...all('maximum'))
    }
    case 'array': {
      const wanted = depth < 0 ? 0 : all('uniqueItems').length ? 1 : 2
      const length = Math.min(Math.max(wanted, ...all('minItems')), ...all('maxItems'))
      return Array.from({ length }, (_, index) =>
        build(description, all('items'), {
          depth: Math.max(depth - 1, -1),
          variant: variant + index,
        }),
      )
    }
    case 'object': {
      const maps: Json[] = all('properties')
      const required: string[] = all('required').flat()
      const names = new Set([...required, ...(depth > 0 ? maps.flatMap(Object.keys) : [])])
      const fields = [...names]
        .map((name) => [name, maps.flatMap((map) => map[name] ?? [])] as const)
        .filter(([name, list]) => required.includes(name) || !list.some(({ readOnly }) => readOnly))
      const [others] = all('additionalProperties')
      if (!maps.length && depth > 0 && others) fields.push(['key', [others === true ? {} : others]])
      return Object.fromEntries(fields.map(([name, list]) => [name, inner(list)]))
    }
    default: {
      if ([...all('format'), ...all('contentEncoding')].includes('binary')) return FILE
      const [least, most] = [Math.max(0, ...all('minLength')), Math.min(...all('maxLength'))]
      const texts = TEXTS.map((text) => text.padEnd(least, 'a').slice(0, most)).filter((text) =>
        all('pattern').every((pattern) => new RegExp(pattern, 'u').test(text)),
      )
      return texts[variant % texts.length]
    }
  }
}

/** The parts of a schema, with one member of each union. */
function choose(description: Description, schema: Json, variant: number): Json[] {
  return description.partsOf(schema, ['allOf']).flatMap((part) => {
    const members: Json[] = (part.oneOf ?? part.anyOf ?? []).filter(
      ({ type }: Json) => type !== 'null',
    )
    const member = members[variant % members.length]
    return member ? [part, ...choose(description, member, variant)] : [part]
  })
}
