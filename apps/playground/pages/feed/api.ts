import { infiniteQueryOptions, type MutationOptions } from '@tidewell/core'
import { likeSighting, listSightings, type Sighting, type SightingsPage } from '../endpoints.ts'

export const feedQuery = infiniteQueryOptions<SightingsPage, number | null>({
  request: (before) => listSightings({ query: { before } }),
  initialPageParam: null,
  getNextPageParam: (page) => page.next,
  staleTime: '1m',
})

export const saveLike: MutationOptions<unknown, Pick<Sighting, 'id' | 'liked'>> = {
  request: ({ id, liked }) => likeSighting({ params: { id }, body: { liked } }),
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
