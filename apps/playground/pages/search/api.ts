import { queryOptions } from '@tidewell/core'
import { searchSpecies } from '../endpoints.ts'

export const searchQuery = (term: string) =>
  queryOptions({
    ...searchSpecies({ query: { q: term } }),
    staleTime: '5m',
    keepPreviousData: true,
  })
