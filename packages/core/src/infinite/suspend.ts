import { clientStateOf } from '../client/client-state.ts'
import type { Client } from '../client/client.ts'
import { suspend, type SuspendedRender } from '../query/suspend.ts'
import { SUSPENSE_MODE } from '../query/suspense-model.ts'
import { createInfiniteHandle, type InfiniteQueryHandle } from './create-infinite-query.ts'
import { InfiniteModel } from './infinite-model.ts'
import { resolvePaged } from './resolve-paged.ts'

/** An infinite query for a component that waits for its first page before it mounts. */
export function createSuspenseInfiniteQuery(client: Client): InfiniteQueryHandle {
  const clientState = clientStateOf(client)
  return createInfiniteHandle(
    null,
    (publish) => new InfiniteModel(clientState, publish, SUSPENSE_MODE),
  )
}

/** As `suspend`, for an infinite query's options. */
export const suspendPaged = (client: Client, render: SuspendedRender): ReturnType<typeof suspend> =>
  suspend(client, render, resolvePaged)
