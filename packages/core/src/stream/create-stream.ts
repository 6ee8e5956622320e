import type { Client } from '../client/client.ts'
import { createHandle, type Handle, type Reactive } from '../handle/create-handle.ts'
import type { HandleKind } from '../handle/model.ts'
import { createStreamModel, type StreamModel } from './model/stream-model.ts'
import type {
  AnyStreamOptions,
  StreamOptions,
  StreamSourceOptions,
  StreamState,
  UnstartedStreamOptions,
} from './options.ts'

/** A URL, a stream's options, or `null` to disable. */
export type StreamInput<Event = any, Data = Event | undefined> =
  | string
  | StreamOptions<Event, Data>
  | StreamSourceOptions<Event, Data>
  | UnstartedStreamOptions<Event, Data>
  | null

export interface StreamMethods<Event, Data> {
  /**
   * Starts the stream anew, with `overrides` over its options. Resolves to the final state; never
   * rejects.
   */
  start: (
    overrides?:
      | string
      | Partial<StreamOptions<Event, Data>>
      | Partial<StreamSourceOptions<Event, Data>>,
  ) => Promise<StreamState<Data>>
  /** Ends the stream and keeps its data. */
  stop: () => void
}

export interface StreamHandle<Event = any, Data = Event | undefined>
  extends Handle<StreamState<Data>, StreamInput<Event, Data>>, StreamMethods<Event, Data> {}

/**
 * Reads a stream into state. A GET, or a `fetcher` with a `key`, starts with the first listener;
 * anything else runs only on `start()`.
 *
 * @example
 * createStream<Tick>(client, '/prices').subscribe(({ data }) => render(data))
 */
export function createStream<Event = any, Data = Event | undefined>(
  client: Client,
  options: Reactive<StreamInput<Event, Data>>,
): StreamHandle<Event, Data> {
  return createHandle(STREAM, client, options)
}

export const STREAM: HandleKind<StreamModel, StreamMethods<any, any>> = {
  createModel: createStreamModel,
  createMethods: (access) => ({
    start: (overrides) => access.current().startStream(overrides as AnyStreamOptions),
    stop: () => access.current().stopStream(),
  }),
}
