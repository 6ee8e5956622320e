import { assertFunctions, assertOption } from '../../checks/assert-option.ts'
import { typeName } from '../../data/plain-data.ts'
import type { Collector, StreamEvent } from '../options.ts'

/** Takes the wanted part of an event, or skips the event by returning `undefined` or `null`. */
export type Picker<Event, Part> = (event: StreamEvent<Event>) => Part | null | undefined

function isBinary(data: unknown): boolean {
  return ArrayBuffer.isView(data) || /^(ArrayBuffer|Blob)$/.test(typeName(data))
}

/** The text that an event adds to `toText` or `toJson`. */
export function pickText<Event>(
  pick: Picker<Event, string> | undefined,
  event: StreamEvent<Event>,
): string {
  // A binary event has no `raw`, so without `pick` its content would be lost in silence.
  if (!pick && !event.raw)
    assertOption(!isBinary(event.data), 'pick', 'given, to decode binary events')
  const text = (pick ? pick(event) : event.raw) ?? ''
  // Anything else would be shown as `[object Object]` or `false`.
  const isText = typeof text === 'string' || typeof text === 'number'
  assertOption(isText, 'pick', 'a function that returns text, or `undefined` to skip an event')
  return String(text)
}

/**
 * Joins the events' text. Without `pick`, that is each event's `raw`.
 *
 * @example
 * collect: toText<Chunk>(({ data }) => data.choices?.[0]?.delta.content)
 */
export function toText<Event = any>(pick?: Picker<Event, string>): Collector<string, Event> {
  return {
    kind: 'text',
    create() {
      assertFunctions({ pick }, 'pick')
      return ''
    },
    add: (text: string, event) => text + pickText(pick, event),
    read: (text: string) => text,
  }
}
