import { createStream, type StreamState } from '@tidewell/core'
import type { StreamInput, StreamMethods } from '@tidewell/core/internal'
import type { MaybeRefOrGetter } from 'vue'
import { useClient } from './plugin.ts'
import type { WithReactiveEnabled } from './read-options.ts'
import { toResult, type StateRefs } from './to-result.ts'
import { useHandle } from './use-handle.ts'

export type UseStreamResult<Event = any, Data = Event | undefined> = StateRefs<StreamState<Data>> &
  StreamMethods<Event, Data>

/**
 * Reads a stream into refs. A GET, or a `fetcher` with a `key`, runs while the effect scope is
 * active. Any other stream runs only on `start()`.
 *
 * @example
 * const { data: price } = useStream<Tick>('/prices')
 */
export function useStream<Event = any, Data = Event | undefined>(
  options: MaybeRefOrGetter<WithReactiveEnabled<StreamInput<Event, Data>>>,
): UseStreamResult<Event, Data> {
  const handle = createStream<Event, Data>(useClient(), null)
  const { start, stop } = handle
  return toResult(useHandle(handle, options), { start, stop })
}
