import type { MutationOptions, PendingWrite, RequestError } from '@tidewell/core'
import { listKit, putItem, type Item } from '../endpoints.ts'
import { reasonOf } from '../reason-of.ts'

export const newItem = (name: string): Item => ({
  id: crypto.randomUUID().slice(0, 8),
  name,
  packed: false,
})

export const kitQuery = listKit()

export const saveItem: MutationOptions<Item, Item> = {
  key: ['kit'],
  request: ({ id, ...body }) => putItem({ params: { id }, body }),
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

export const isSaving = (writes: readonly PendingWrite<Item>[], { id }: Item) =>
  writes.some(({ input }) => input.id === id)

export const describeFailure = (error: RequestError, { name }: Item) =>
  `“${name}” was not saved: ${reasonOf(error)}`
