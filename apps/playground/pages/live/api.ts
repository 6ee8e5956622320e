import { queryOptions, toList } from '@tidewell/core'

export interface HarbourReport {
  edition: number
  harbours: { name: string; boats: number }[]
}

export interface Reading {
  id: number
  metres: number
}

// There is no cache key to invent: equal requests share an entry.
export const reportQuery = queryOptions<HarbourReport>({ url: '/harbours', staleTime: '5s' })

// A GET stream starts by itself, is shared, and reconnects with Last-Event-ID.
export const tideStream = { url: '/tide', collect: toList<Reading>({ max: 48 }) }
