import { infiniteQueryOptions, type MutationOptions } from '@tidewell/core'
import type { SightingsPage } from '../endpoints.ts'

export type Sighting = SightingsPage['sightings'][number] & { liked: boolean }
export type FeedPage = Omit<SightingsPage, 'sightings'> & { sightings: Sighting[] }

export const feedQuery = infiniteQueryOptions<FeedPage, number | null>({
  request: (before) => ({ url: '/sightings', query: { before } }),
  initialPageParam: null,
  getNextPageParam: (page) => page.next,
  staleTime: '1m',
})

export const likeSighting: MutationOptions<unknown, Pick<Sighting, 'id' | 'liked'>> = {
  request: ({ id, liked }) => ({
    url: '/sightings/:id/like',
    method: 'PUT',
    params: { id },
    body: { liked },
  }),
  optimistic: ({ id, liked }, patch) =>
    patch(feedQuery, (feed) => ({
      ...feed,
      pages: feed.pages.map((page) => ({
        ...page,
        sightings: page.sightings.map((old) => (old.id === id ? { ...old, liked } : old)),
      })),
    })),
  // The patch is all that a like changes, so a success reloads no page.
  refetchPatched: false,
  queue: 'likes',
  retry: false,
}
