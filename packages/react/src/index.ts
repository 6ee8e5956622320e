// No 'use client' here: a Server Component may import core's functions through this file.

export * from '@tidewell/core'
export { HydrationBoundary } from './hydration-boundary.tsx'
export { TidewellProvider, useClient } from './provider.tsx'
export { useInfiniteQuery, type UseInfiniteQueryResult } from './use-infinite-query.ts'
export { useIsFetching } from './use-is-fetching.ts'
export { useMutation, type UseMutationResult } from './use-mutation.ts'
export { useQueries } from './use-queries.ts'
export { useQuery, type UseQueryResult } from './use-query.ts'
export { useStream, type UseStreamResult } from './use-stream.ts'
export {
  useSuspenseInfiniteQuery,
  type UseSuspenseInfiniteQueryResult,
} from './use-suspense-infinite-query.ts'
export { useSuspenseQueries } from './use-suspense-queries.ts'
export { useSuspenseQuery, type UseSuspenseQueryResult } from './use-suspense-query.ts'
export { useWrites } from './use-writes.ts'
