// What the React and Vue packages need of core. It is no part of the public API, which is why they
// require the very version of core that they were released with.

export { draft } from './handle/create-handle.ts'
export type { Draft, Recall } from './handle/model.ts'
export type { MutationMethods } from './mutation/create-mutation.ts'
export { createFetchingCount } from './query/create-fetching-count.ts'
export type { QueryList, QueryStates } from './query/create-queries.ts'
export type { QueryInput } from './query/create-query.ts'
export { createSuspenseQuery, suspend } from './query/suspend.ts'
export { isPlainObject, MAX_DEPTH } from './request/plain-data.ts'
export { hydrateInRender, type Hydration } from './ssr/hydrate.ts'
export { prefetch } from './ssr/prefetch.ts'
export { recallFrom } from './ssr/renders.ts'
export { createStateScripts, receiveStateScripts } from './ssr/streamed-states.ts'
export type { StreamInput, StreamMethods } from './stream/create-stream.ts'
export type { WritesFilter } from './mutation/create-writes.ts'
