import { assertFunctions } from '../../checks/assert-option.ts'
import type { Collector } from '../options.ts'
import { JsonParser } from './json-parser.ts'
import { pickText, type Picker } from './to-text.ts'

/** A value of which any field, at any depth, may have yet to arrive. */
export type DeepPartial<Value> = Value extends readonly (infer Item)[]
  ? DeepPartial<Item>[]
  : Value extends object
    ? { [Name in keyof Value]?: DeepPartial<Value[Name]> }
    : Value

/**
 * The JSON value that the events' text so far describes, unfinished strings included. Without
 * `pick`, that text is each event's `raw`. The text is parsed piece by piece, so `parseJson` is
 * not used for it.
 *
 * @example
 * collect: toJson<Recipe, Chunk>(({ data }) => data.choices?.[0]?.delta.content)
 */
export function toJson<Value = unknown, Event = any>(
  pick?: Picker<Event, string>,
): Collector<DeepPartial<Value> | undefined, Event> {
  return {
    kind: 'json',
    create() {
      assertFunctions({ pick }, 'pick')
      return new JsonParser()
    },
    add(parser: JsonParser, event) {
      parser.write(pickText(pick, event))
      return parser
    },
    read: (parser: JsonParser) => parser.snapshot() as DeepPartial<Value> | undefined,
    finish: (parser: JsonParser) => parser.finish(),
  }
}
