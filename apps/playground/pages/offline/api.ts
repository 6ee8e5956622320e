import type { MutationOptions } from '@tidewell/core'
import { outbox, persist } from '@tidewell/core/offline'
import { indexedDbStorage } from '@tidewell/core/storage'
import { atom, computed } from 'nanostores'
import { addNote, listNotes, type Note } from '../endpoints.ts'
import { reasonOf } from '../reason-of.ts'

const storage = indexedDbStorage('playground')

interface Unsent {
  id: string
  input: string | undefined
  status: string
  reason?: string
}

const refused = atom<Unsent[]>([])

export const queue = outbox<string>({
  storage,
  // Unlike a mutation's callback, this also hears of writes from before a reload.
  onError: (error, { id, input }) =>
    refused.set([...refused.get(), { id, input, status: 'refused', reason: reasonOf(error) }]),
})

/** The notes that the server refused, then those that wait. */
export const unsent = computed([refused, queue.writes], (failed, writes): readonly Unsent[] => [
  ...failed,
  ...writes.filter((write) => !failed.some(({ id }) => id === write.id)),
])

/** For `createClient`, in setup.tsx. */
export const offlinePlugins = [queue, persist({ storage, filter: '/logbook' })]

export const logbookQuery = listNotes()

export const writeNote: MutationOptions<Note, string> = {
  request: (text) => addNote({ body: { text } }),
  invalidates: ['/logbook'],
  durable: true,
}
