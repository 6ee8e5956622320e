export { describeError } from './retry/describe-error.ts'
export type { ErrorDescription } from './retry/describe-error.ts'
export type { Duration } from './checks/duration.ts'
export { requestOptions } from './options/request-options.ts'
export type {
  HttpOptions,
  Middleware,
  Progress,
  RequestOptions,
} from './options/request-options.ts'
export { isRequestError, RequestError } from './errors/request-error.ts'
export type { Register, RequestErrorKind } from './errors/request-error.ts'
export type { RetryOptions } from './options/retry-policy.ts'

export { createApi } from './http/create-api.ts'
export type { Api } from './http/create-api.ts'
export { createHttp } from './http/create-http.ts'
export type { Http } from './http/create-http.ts'
export type { HttpResponse } from './http/send.ts'
export { settle } from './errors/settle.ts'

export type { Client, ClientOptions, ClientStats, NamesEntry, Plugin } from './client/client.ts'
export { createFetcherClient } from './client/create-fetcher-client.ts'
export { createClient } from './transport/create-client.ts'
export type { ClientEvent } from './client/events.ts'
export type { Filter } from './client/filters/filter.ts'
export { inspect } from './client/inspect.ts'
export type { EntryDescription } from './client/inspect.ts'
export { queryOptions } from './client/options/query-options.ts'
export type { LiveFeed, QueryOptions, UrlQueryOptions } from './client/options/query-options.ts'
export type { QueryState } from './client/options/query-state.ts'
export { setAppState } from './client/set-app-state.ts'

export { entity } from './entity/entity.ts'
export type { Entity } from './entity/entity.ts'
export type { Handle } from './handle/create-handle.ts'

export { createQueries } from './query/create-queries.ts'
export type { QueriesHandle } from './query/create-queries.ts'
export { createQuery } from './query/create-query.ts'
export type { QueryHandle, QueryMethods } from './query/create-query.ts'

export { createInfiniteQuery } from './infinite/create-infinite-query.ts'
export type { InfiniteQueryHandle, InfiniteQueryMethods } from './infinite/create-infinite-query.ts'
export type { InfiniteData, InfiniteQueryOptions, InfiniteQueryState } from './infinite/options.ts'
export { infiniteQueryOptions } from './infinite/resolve-paged.ts'

export { liveFeed } from './live/live-feed.ts'

export { createMutation } from './mutation/create-mutation.ts'
export type { MutationHandle } from './mutation/create-mutation.ts'
export { createWrites } from './mutation/create-writes.ts'
export type { PendingWrite } from './mutation/pending-writes.ts'
export type { MutationOptions, MutationState } from './mutation/options.ts'

export { dehydrate } from './ssr/dehydrate.ts'
export { dehydratePending } from './ssr/dehydrate-pending.ts'
export type { DehydratedState } from './ssr/dehydrated-state.ts'
export { hydrate } from './ssr/hydrate.ts'
export { deserialize, serialize } from './ssr/serialize.ts'

export { reduce } from './stream/collectors/reduce.ts'
export { toJson } from './stream/collectors/to-json.ts'
export type { DeepPartial } from './stream/collectors/to-json.ts'
export { toList } from './stream/collectors/to-list.ts'
export { toText } from './stream/collectors/to-text.ts'
export { createStream } from './stream/create-stream.ts'
export type { StreamHandle } from './stream/create-stream.ts'
export { fromWebSocket } from './stream/from-web-socket.ts'
export type {
  Collector,
  StreamEvent,
  StreamOptions,
  StreamSourceOptions,
  StreamState,
} from './stream/options.ts'
export { streamEvents } from './stream/stream-events.ts'
