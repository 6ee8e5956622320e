import type { Duration } from '../checks/duration.ts'
import type { StreamStatus } from '../client/events.ts'
import type { RequestError } from '../errors/request-error.ts'
import type { Key } from '../options/identity.ts'
import type { Optional, RequestOptions, RequestSettings } from '../options/request-options.ts'
import type { RetryOptions } from '../options/retry-policy.ts'

export interface StreamEvent<Data = any> {
  /** The SSE event name; `message` when there is none. */
  readonly event: string
  readonly data: Data
  /** The data as it was sent, before `parse` and `schema`. Empty for a value that is not text. */
  readonly raw: string
  /** The last id that the server gave, or an empty string. */
  readonly id: string
}

/**
 * Builds a stream's `data` from its events. It holds no state itself, so one can be shared or
 * written inline. Make one with `toText`, `toList`, `toJson` or `reduce`.
 */
export interface Collector<Data, Event = any> {
  /**
   * When a render passes a new collector of the same kind, it goes on from the old one's progress.
   */
  readonly kind: string
  /** Gives the progress before any event: the collector's working state, which it may change. */
  readonly create: () => any
  /** Gives the progress after one more event. */
  readonly add: (progress: any, event: StreamEvent<Event>) => unknown
  /**
   * Gives `data`, which must never change later. It is called for each publish, not for each event.
   */
  readonly read: (progress: any) => Data
  /** Called at a clean end. Returns whether what was collected is whole. */
  readonly finish?: (progress: any) => boolean
}

export interface StreamState<Data = unknown> {
  readonly status: StreamStatus
  /** The latest event's data, or what `collect` has built. An error keeps it. */
  readonly data: Data
  readonly error: RequestError | null
  readonly lastEventId: string
  /** Connecting, open or reconnecting. */
  readonly isActive: boolean
  /** Events that a shared connection delivered before this handle joined and could not replay. */
  readonly skipped: number
}

/** How a stream reconnects. Unset fields come from `retry`, except `limit`, `when` and `onRetry`. */
export interface ReconnectOptions<Data = any> extends RetryOptions {
  /**
   * How many connections in a row may end without delivering an event.
   * @default Infinity
   */
  limit?: number | undefined
  /**
   * The longest backoff. A server's `retry:` or `Retry-After` may be longer, and is obeyed.
   * @default '30s'
   */
  maxDelay?: Duration | undefined
  /**
   * Resumes through a different request, or gives up by returning `null`. It replaces `url`,
   * `method`, `params`, `query` and `body`; the stream's other options stay.
   */
  request?: ((state: StreamState<Data>) => string | RequestOptions | null | undefined) | undefined
}

/** The options that only a stream over HTTP has. */
interface HttpFields {
  /**
   * How the body divides into events. `auto` goes by its content type.
   * @default 'auto'
   */
  format: 'auto' | 'sse' | 'ndjson' | 'text'
  /**
   * The names of the SSE events that are data. The others reach only `until` and `failOn`.
   * @default all of them
   */
  events: readonly string[]
  /** Called for each connection, before its events. */
  onOpen: (response: { readonly status: number; readonly headers: Headers }) => unknown
  /**
   * The size of the largest event or line. A larger one is a `limit` error.
   * @default 16 MiB
   */
  maxEventBytes: number
}

interface EventFields<Event, Data> {
  /**
   * How an event's text becomes its `data`. `auto` takes objects and arrays as JSON.
   * @default 'auto', but a `fetcher`'s values are left as they are
   */
  parse: 'auto' | 'json' | 'text'
  /** Called for every event, whatever `throttle` is. */
  onEvent: (event: StreamEvent<NoInfer<Event>>) => unknown
  /** Ends the stream as `done` after the first event for which this returns a truthy value. */
  until: (event: StreamEvent<NoInfer<Event>>) => unknown
  /**
   * The data that ends the stream, or `false` for none.
   * @default '[DONE]'
   */
  doneMarker: string | false
  /**
   * Ends the stream with a `stream` error at an event. It sees events before `schema` does. If the
   * event has no well-known field for its message, return the text to put in the error's.
   * @default an event named `error`
   */
  failOn: (event: StreamEvent) => unknown
  /**
   * Whether to connect again after a drop: a boolean, a limit, or a policy.
   * @default on for a GET event stream, off for anything else
   */
  reconnect: boolean | number | ReconnectOptions<NoInfer<Data>>
  /**
   * How long the connection may be silent before it times out. A keep-alive comment resets the time.
   * @default Infinity
   */
  idleTimeout: Duration
}

interface HandleFields<Event, Data> {
  /** Builds `data` from all the events, in place of the latest one's data. */
  collect: Collector<Data, Event>
  /**
   * State is published at most this often, and at once when the status changes.
   * @default '16ms'
   */
  throttle: Duration
  /**
   * How many events a shared connection keeps for handles that join late. For a handle that
   * joins one, this is the most events that it is replayed.
   * @default 1000
   */
  replay: number
  /**
   * Replaces the signature by which GET streams share a connection and filters find them. A
   * `fetcher` with a key starts by itself and is shared; one without runs only on `start()`.
   */
  key: Key
  /**
   * A disabled stream does not start by itself.
   * @default true
   */
  enabled: boolean
}

/**
 * The options of `streamEvents`. `timeout` covers the wait for headers; `schema` checks each event.
 */
export interface StreamEventsOptions<Event = any, Data = Event | undefined>
  extends RequestOptions<Event>, Optional<HttpFields>, Optional<EventFields<Event, Data>> {}

/** The options of a stream handle that reads a URL. */
export interface StreamOptions<Event = any, Data = Event | undefined>
  extends StreamEventsOptions<Event, Data>, Optional<HandleFields<Event, Data>> {}

type Values<Event> = AsyncIterable<Event> | ReadableStream<Event>

/**
 * Opens a source of events. `lastEventId` is the id that a live query's `since` gave, or else
 * empty.
 */
export type StreamFetcher<Event = any> = (context: {
  signal: AbortSignal
  lastEventId: string
}) => Values<Event> | PromiseLike<Values<Event>>

/** The options that a stream with a `fetcher` has in common with one over HTTP. */
interface SourceSettings<Event, Data>
  extends
    Pick<
      RequestSettings<Event>,
      'timeout' | 'deadline' | 'retry' | 'signal' | 'schema' | 'parseJson' | 'meta'
    >,
    Optional<EventFields<Event, Data>> {
  url?: undefined
}

/** The options of `streamEvents` for a `fetcher`. `timeout` covers the wait for its iterable. */
export interface SourceEventsOptions<Event = any, Data = Event | undefined> extends SourceSettings<
  Event,
  Data
> {
  /** Gives the events in place of a `url`, through any SDK. Each value is one event's `data`. */
  fetcher: StreamFetcher<Event>
}

/** The options of a stream handle that reads a `fetcher`. */
export interface StreamSourceOptions<Event = any, Data = Event | undefined>
  extends SourceEventsOptions<Event, Data>, Optional<HandleFields<Event, Data>> {}

/** The options of a stream handle that is given its source by `start()`. */
export interface UnstartedStreamOptions<Event = any, Data = Event | undefined>
  extends SourceSettings<Event, Data>, Optional<HandleFields<Event, Data>> {
  enabled: false
}

/** The options of a `url` stream or of a `fetcher` stream, for code that handles both. */
export interface AnyStreamOptions extends Partial<StreamOptions> {
  fetcher?: StreamFetcher | undefined
}
