import { detail } from '../../checks/assert-option.ts'
import {
  createError,
  isRequestError,
  messageOf,
  type RequestError,
} from '../../errors/request-error.ts'

/** How long a logout waits for a storage that does not answer. */
export const WIPE_TIMEOUT = 3000

/** Whether an error says that a storage is full, in the words of a browser, a disk or Redis. */
export function isStorageFull(cause: unknown): boolean {
  const { name, code } = Object(cause) as { name?: string; code?: string }
  return /quota|ENOSPC|\bOOM\b|\bfull\b/i.test(`${name} ${code} ${messageOf(cause)}`)
}

/** Wraps what a storage threw. `what` begins the message, and `label` names the request. */
export function storageError(what: string, cause: unknown, label?: string): RequestError {
  const kind = isRequestError(cause) ? cause.kind : isStorageFull(cause) ? 'limit' : 'thrown'
  const reason =
    cause ??
    `the storage failed and gave no reason${detail(', as IndexedDB does for a Blob or File in a private Safari window')}`
  return createError(label, kind, `${what} (${messageOf(reason)})`, { cause })
}
