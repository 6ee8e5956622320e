import { queryOptions } from '@tidewell/core'

export interface Species {
  name: string
  latin: string
}

export const searchQuery = (term: string) =>
  queryOptions<Species[]>({
    url: '/species',
    query: { q: term },
    staleTime: '5m',
    keepPreviousData: true,
  })
