import { infiniteQueryOptions } from '@tidewell/core'

export interface SightingsPage {
  sightings: { id: number; name: string; place: string }[]
  next: number | null
}

export const feedQuery = infiniteQueryOptions<SightingsPage, number | null>({
  request: (before) => ({ url: '/sightings', query: { before } }),
  initialPageParam: null,
  getNextPageParam: (page) => page.next,
  staleTime: '1m',
})
