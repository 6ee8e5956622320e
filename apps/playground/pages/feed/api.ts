import { infiniteQueryOptions } from '@tidewell/core'
import { listSightings, type SightingsPage } from '../endpoints.ts'

export const feedQuery = infiniteQueryOptions<SightingsPage, number | null>({
  request: (before) => listSightings({ query: { before } }),
  initialPageParam: null,
  getNextPageParam: (page) => page.next,
  staleTime: '1m',
})
