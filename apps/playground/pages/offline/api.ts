import type { MutationOptions } from '@tidewell/core'
import { outbox, persist } from '@tidewell/core/offline'
import { indexedDbStorage } from '@tidewell/core/storage'
import { addNote, listNotes, type Note } from '../endpoints.ts'

const storage = indexedDbStorage('playground')

export const queue = outbox<string>({ storage })

/** For `createClient`, in setup.tsx. */
export const offlinePlugins = [queue, persist({ storage, filter: '/logbook' })]

export const logbookQuery = listNotes()

export const writeNote: MutationOptions<Note, string> = {
  request: (text) => addNote({ body: { text } }),
  invalidates: ['/logbook'],
  durable: true,
}
