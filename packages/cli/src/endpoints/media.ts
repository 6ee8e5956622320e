import type { SpecNode } from '../spec/spec-node.ts'

/** The first that matches a media type is its format. */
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
  /** As it is written, parameters included. */
  type: string
  format: Format
  node: SpecNode
  schema: SpecNode
}

export function formatOf(type: string): Format {
  const essence = type.replace(/;[^]*/, '').trim().toLowerCase()
  return (Object.keys(FORMATS) as Format[]).find((format) => FORMATS[format].test(essence))!
}

/** The media types of a body, a response or a parameter. */
export function mediaOf(owner: SpecNode): Media[] {
  const entries = owner.resolve().at('content').fields()
  return entries.map((entry) => {
    const node = entry.resolve()
    return { type: entry.key, format: formatOf(entry.key), node, schema: node.at('schema') }
  })
}

/** The first of `formats` that is on offer. Plain JSON beats its variants. */
export function prefer(offered: Media[], formats: Format[]): Media | undefined {
  const ranked = formats.flatMap((format) => offered.filter((media) => media.format === format))
  return ranked.find(({ type }) => /^application\/json\s*(;|$)/i.test(type)) ?? ranked[0]
}
