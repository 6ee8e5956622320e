import { queryOptions, toList } from '@tidewell/core'
import { getHarbours, watchTide, type Reading } from '../endpoints.ts'

// There is no cache key to invent: equal requests share an entry.
export const reportQuery = queryOptions({ ...getHarbours(), staleTime: '5s' })

// A GET stream starts by itself, is shared, and reconnects with Last-Event-ID.
export const tideStream = { ...watchTide(), collect: toList<Reading>({ max: 48 }) }
