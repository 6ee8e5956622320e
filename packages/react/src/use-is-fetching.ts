'use client'

import type { Filter } from '@tidewell/core'
import { createFetchingCount } from '@tidewell/core/internal'
import { useHandle } from './use-handle.ts'

/** How many queries are being fetched: all of them, or those that match `filter`. */
export function useIsFetching(filter?: Filter): number {
  return useHandle(createFetchingCount, filter).state
}
