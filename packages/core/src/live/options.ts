import type { FeedConnector } from '../client/fetching/observe.ts'
import type { LiveFeed } from '../client/options/query-options.ts'
import type { FeedValidator } from '../client/options/resolve-query.ts'
import type {
  AnyStreamOptions,
  StreamEvent,
  StreamOptions,
  StreamSourceOptions,
} from '../stream/options.ts'

type WithoutCollector<Options> = Omit<Options, 'collect' | 'replay'>

/** A URL, or the options of any stream. Its events go to `apply`, so it has no collector. */
export type FeedInput<Event> =
  | string
  | WithoutCollector<StreamOptions<Event, any>>
  | WithoutCollector<StreamSourceOptions<Event, any>>

export interface LiveFeedOptions<Data, Event> {
  /**
   * Gives the next data, or `undefined` for no change. It must leave `data` as it is and, unless
   * there is `since`, be safe to repeat.
   * @default each event invalidates the query
   */
  apply?: ((data: Data, event: StreamEvent<Event>) => NoInfer<Data> | undefined) | undefined
  /**
   * The id of the last event that the data holds, which `apply` must advance. The feed resumes
   * there.
   */
  since?: ((data: Data) => string | number | bigint | null | undefined) | undefined
}

/** What `liveFeed` returns, with the members that its public type hides. */
export interface Feed extends LiveFeed, FeedValidator, FeedConnector {
  readonly stream: AnyStreamOptions
  readonly rules: LiveFeedOptions<unknown, unknown>
}

export function isEnabled({ stream }: Feed): boolean {
  return stream.enabled === undefined || Boolean(stream.enabled)
}
