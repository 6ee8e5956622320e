import { assertCount, assertFunctions, assertOption } from '../../checks/assert-option.ts'
import { lastOf } from '../../data/last-of.ts'
import type { Collector } from '../options.ts'
import type { Picker } from './to-text.ts'

interface ListState<Item> {
  items: Item[]
  /** The list that was last published. It is dropped when an item is added. */
  published: Item[] | undefined
}

/**
 * Lists the events' data, oldest first. With `max`, only that many of the latest are kept.
 *
 * @example
 * collect: toList<Tick>({ max: 100 })
 */
export function toList<Event = any, Item = Event>(
  options: {
    /**
     * Gives an event's item, or skips the event by returning `undefined` or `null`.
     * @default the event's `data`
     */
    pick?: Picker<Event, Item> | undefined
    /**
     * How many of the latest items are kept.
     * @default Infinity
     */
    max?: number | undefined
  } = {},
): Collector<Item[], Event> {
  const { pick, max = Infinity } = options
  return {
    kind: 'list',
    create(): ListState<Item> {
      assertOption(typeof options === 'object', 'toList', 'given { pick, max }')
      assertFunctions(options, 'pick')
      assertCount(max, 'max')
      return { items: [], published: undefined }
    },
    add(progress: ListState<Item>, event) {
      const item = pick ? pick(event) : event.data
      if (pick && (item === undefined || item === null)) return progress
      // Trimmed in bulk, since dropping one at a time costs the whole list each time.
      if (progress.items.push(item as Item) > max * 2) progress.items = lastOf(progress.items, max)
      progress.published = undefined
      return progress
    },
    read: (progress: ListState<Item>) => (progress.published ??= lastOf(progress.items, max)),
  }
}
