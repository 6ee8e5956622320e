import type { Filter } from '@tidewell/core'
import { createFetchingCount } from '@tidewell/core/internal'
import type { MaybeRefOrGetter, Ref } from 'vue'
import { useClient } from './plugin.ts'
import { useHandle } from './use-handle.ts'

/** How many queries are being fetched: all of them, or those that match `filter`. */
export function useIsFetching(
  filter?: MaybeRefOrGetter<Filter | undefined>,
): Readonly<Ref<number>> {
  return useHandle(createFetchingCount(useClient()), filter).state
}
