import { entriesOf } from '../spec/references.ts'
import type { SpecNode } from '../spec/spec-node.ts'

/** A media type has the first format whose pattern matches it. */
const FORMATS = {
  sse: /^text\/event-stream$/,
  ndjson: /^application\/((x-)?(ndjson|jsonl(ines)?)|stream\+json)$/,
  json: /[/+]json$/,
  form: /^application\/x-www-form-urlencoded$/,
  multipart: /^multipart\/form-data$/,
  any: /^(\*|application)\/\*$/,
  text: /^text\/|[/+](xml|(x-)?yaml|javascript|graphql|jwt|sql)$/,
  bytes: /^/,
}

export type Format = keyof typeof FORMATS

/** One entry of a `content` map. */
export interface Media {
  /** The media type as the spec writes it, parameters included. */
  type: string
  format: Format
  node: SpecNode
  schema: SpecNode
}

/** A media type without its parameters. */
export function essenceOf(type: string): string {
  return type.replace(/;[^]*/, '').trim().toLowerCase()
}

export function formatOf(type: string): Format {
  const essence = essenceOf(type)
  return (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format].test(essence))!
}

/** The media types of a body, a response or a parameter. */
export function mediaOf(owner: SpecNode): Media[] {
  const entries = entriesOf(owner.resolve().at('content'))
  return entries.map((entry) => {
    const node = entry.resolve()
    return { type: entry.key, format: formatOf(entry.key), node, schema: node.at('schema') }
  })
}

/** The first of `formats` that is on offer. Plain JSON beats its variants. */
export function prefer(offered: Media[], formats: Format[]): Media | undefined {
  const ranked = formats.flatMap((format) => offered.filter((media) => media.format === format))
  const plain = ranked.filter(({ type }) => essenceOf(type) === 'application/json')
  return plain.find(({ type }) => !/;\s*stream=/i.test(type)) ?? plain[0] ?? ranked[0]
}

/** Whether two media types are two spellings of the same data, such as JSON and XML. */
export function haveSameSchema(a: Media, b: Media): boolean {
  const textOf = ({ schema }: Media) => JSON.stringify(schema.value)
  return a.schema.value === b.schema.value || textOf(a) === textOf(b)
}
