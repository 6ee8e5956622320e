'use client'

import { createStream, type StreamState } from '@tidewell/core'
import type { StreamInput, StreamMethods } from '@tidewell/core/internal'
import { useHandle } from './use-handle.ts'

export type UseStreamResult<Event = any, Data = Event | undefined> = StreamState<Data> &
  StreamMethods<Event, Data>

/**
 * Reads a stream into state. A GET runs while the component is mounted; any other method is sent
 * only by `start()`.
 *
 * @example
 * const chat = useStream({ url: '/chat', method: 'POST', collect: toText() })
 */
export function useStream<Event = any, Data = Event | undefined>(
  options: StreamInput<Event, Data>,
): UseStreamResult<Event, Data> {
  const { state, handle, tracker } = useHandle(
    (client) => createStream<Event, Data>(client, null),
    options,
  )
  return tracker.view(state, { start: handle.start, stop: handle.stop })
}
