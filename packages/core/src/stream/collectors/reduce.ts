import { assertOption } from '../../checks/assert-option.ts'
import type { Collector, StreamEvent } from '../options.ts'

/**
 * Folds the events into a value. `step` must return a new value and leave the old one as it was.
 *
 * @example
 * collect: reduce(0, (total, { data }: StreamEvent<Sale>) => total + data.amount)
 */
export function reduce<Data, Event = any>(
  initial: Data,
  step: (data: Data, event: StreamEvent<Event>) => Data,
): Collector<Data, Event> {
  return {
    kind: 'reduce',
    create() {
      assertOption(typeof step === 'function', 'reduce', 'given an initial value and a function')
      return initial
    },
    add: step,
    read: (data: Data) => data,
  }
}
