'use client'

import type { StreamState } from '@tidewell/core'
import { STREAM, type StreamInput, type StreamMethods } from '@tidewell/core/internal'
import { useModel } from './use-model.ts'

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
  const { state, bound } = useModel(STREAM, options)
  return bound.tracker.view(state, bound.methods) as UseStreamResult<Event, Data>
}
