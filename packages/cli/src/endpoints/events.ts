import {
  COMPOSITIONS,
  mayBe,
  partsOf,
  propertiesOf,
  valuesOf,
  variantsOf,
} from '../schemas/composition.ts'
import type { SpecNode } from '../spec/spec-node.ts'
import type { Stream } from './responses.ts'

const SSE_FIELDS = ['event', 'id', 'data', 'retry', 'comment']

/** The schema that a stream gives for one item. */
export function itemOf({ node, format, schema }: Stream): SpecNode {
  const item = node.at('itemSchema')
  if (item.exists)
    return format === 'sse' ? contentOf(propertiesOf(item).get('data') ?? item.at('data')) : item
  // An array stands for the whole stream.
  const items = schema.nearest('items')
  return items.exists && !Array.isArray(items.value) ? items : schema
}

/** The schemas that an event's data may have. */
export function dataOf(stream: Stream): SpecNode[] {
  const item = itemOf(stream)
  if (stream.format !== 'sse') return [item]
  // `itemSchema` always describes a whole event. `schema` may describe that, or only its data.
  const itemSchema = stream.node.at('itemSchema')
  const whole = itemSchema.exists ? itemSchema : item
  const shared = propertiesOf(whole)
  const events = variantsOf(whole).map((variant) => new Map([...shared, ...propertiesOf(variant)]))
  const isWhole = events.some((fields) => fields.has('data')) && events.every(isEvent)
  if (!itemSchema.exists && !isWhole) return [item]

  // An `error` event fails the stream, and `[DONE]` ends it, so neither is ever data.
  const schemas = events
    .filter(
      (fields) => !isOnly(fields.get('event'), 'error') && !isOnly(fields.get('data'), '[DONE]'),
    )
    .flatMap((fields) => fields.get('data') ?? [])
  return schemas.length ? schemas.map(contentOf) : [whole.with(undefined)]
}

function isEvent(fields: Map<string, SpecNode>): boolean {
  const id = fields.get('id')
  // An event's id is text, so a numeric one with no `event` beside it belongs to the data.
  if (id && !fields.has('event') && (mayBe(id, 'integer') || mayBe(id, 'number'))) return false
  return fields.size > 0 && [...fields.keys()].every((name) => SSE_FIELDS.includes(name))
}

function isOnly(field: SpecNode | undefined, value: string): boolean {
  const values = field && partsOf(field).map(valuesOf).find(Boolean)
  return values?.length === 1 && values[0] === value
}

/** An event's `data` is text, which may hold JSON. */
function contentOf(data: SpecNode): SpecNode {
  const parts = partsOf(data, COMPOSITIONS)
  const holder =
    parts.find((part) => part.has('contentSchema')) ??
    parts.find((part) => /json/i.test(part.at('contentMediaType').optionalText() ?? ''))
  return holder?.at('contentSchema') ?? data
}
