import { queryOptions, type MutationOptions, type RequestError } from '@tidewell/core'

export interface Item {
  id: string
  name: string
  packed: boolean
}

export const newItem = (name: string): Item => ({
  id: crypto.randomUUID().slice(0, 8),
  name,
  packed: false,
})

export const kitQuery = queryOptions<Item[]>('/kit')

export const saveItem: MutationOptions<Item, Item> = {
  request: ({ id, ...body }) => ({ url: '/kit/:id', method: 'PUT', params: { id }, body }),
  optimistic: (item, patch) =>
    patch(kitQuery, (kit) =>
      kit.some(({ id }) => id === item.id)
        ? kit.map((old) => (old.id === item.id ? item : old))
        : [...kit, item],
    ),
  // Writes reach the server in the order in which they were made.
  queue: 'kit',
  // A PUT is safe to retry, and would be. Here a failure should show at once.
  retry: false,
}

/** The server's own words, if it answered. */
export const reasonOf = (error: RequestError | null) =>
  (error?.body as { message?: string } | undefined)?.message ?? error?.message
