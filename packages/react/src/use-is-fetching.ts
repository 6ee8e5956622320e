'use client'

import type { Filter } from '@tidewell/core'
import { FETCHING_COUNT } from '@tidewell/core/internal'
import { useModel } from './use-model.ts'

/** How many queries are being fetched: all of them, or those that match `filter`. */
export function useIsFetching(filter?: Filter): number {
  return useModel(FETCHING_COUNT, filter).state
}
