import type { Client } from '../client/client.ts'
import { suspend, type SuspendedRender } from '../query/suspend.ts'
import { SUSPENSE_MODE } from '../query/suspense-model.ts'
import { createInfiniteMethods, type INFINITE_QUERY } from './create-infinite-query.ts'
import { createInfiniteModel } from './infinite-model.ts'
import { resolvePaged } from './resolve-paged.ts'

/** An infinite query for a component that waits for its first page before it mounts. */
export const SUSPENSE_INFINITE_QUERY: typeof INFINITE_QUERY = {
  createModel: (clientState, publisher) =>
    createInfiniteModel(clientState, publisher, SUSPENSE_MODE),
  createMethods: createInfiniteMethods,
}

/** As `suspend`, for an infinite query's options. */
export const suspendPaged = (client: Client, render: SuspendedRender): ReturnType<typeof suspend> =>
  suspend(client, render, resolvePaged)
