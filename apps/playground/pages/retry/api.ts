import { queryOptions } from '@tidewell/core'

export interface Buoy {
  waveMetres: number
  windKnots: number
}

export const buoyQuery = queryOptions<Buoy>({
  url: '/buoy',
  // These are the defaults: a query retries without being asked.
  retry: { limit: 3, delay: '500ms', backoff: 'exponential' },
})
