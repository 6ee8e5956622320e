import { queryOptions } from '@tidewell/core'
import { getBuoy } from '../endpoints.ts'

export const buoyQuery = queryOptions({
  ...getBuoy(),
  // These are the defaults: a query retries without being asked.
  retry: { limit: 3, delay: '500ms', backoff: 'exponential' },
})
