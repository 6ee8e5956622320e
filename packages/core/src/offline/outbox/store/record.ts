// The stored format of a write. A record is never updated, so no late update can revive a removed
// one.

import { isPlainObject, typeName } from '../../../data/plain-data.ts'
import { RequestError } from '../../../errors/request-error.ts'
import { bareIdentity, type Identity } from '../../../options/identity.ts'
import type { HttpOptions } from '../../../options/request-options.ts'
import { entriesOf, toForm, type FormEntries } from '../../../request/body/form-entries.ts'
import { joinUrl, relativeUrl } from '../../../request/url/resolve-url.ts'
import { copyValue } from '../../../storage/internal/copy-value.ts'
import type { StoredFilter } from './stored-filters.ts'
import { isStoredRequest, type StoredRequest } from './stored-request.ts'

export const VERSION = 1

export type StoredInput = { value?: unknown } | { form: FormEntries } | { params: string }

export interface WriteRecord {
  version: typeof VERSION
  queuedAt: number
  request: StoredRequest
  input: StoredInput
  invalidates: StoredFilter[]
  /** The signatures of the entries that it patched. */
  patched: readonly string[]
}

/** Throws a `parse` error for anything but a record that this release can send. */
export function readRecord(value: unknown): WriteRecord {
  const record = Object(value) as WriteRecord
  const { version, queuedAt, request, input, invalidates, patched } = record
  if (version > VERSION) throw unreadable(`was written by a later release, as version ${version}`)
  const isValid =
    version === VERSION &&
    typeof queuedAt === 'number' &&
    isStoredRequest(request) &&
    isPlainObject(input) &&
    isListOf(invalidates, isPlainObject) &&
    isListOf(patched, (signature) => typeof signature === 'string')
  if (!isValid) throw unreadable('is corrupt')
  return record
}

export function unreadable(fault: string, cause?: unknown): RequestError {
  const reason = `a queued write ${fault}; it is kept, unsent, until it is discarded`
  return new RequestError('parse', reason, { cause })
}

function isListOf(list: unknown, isItem: (item: unknown) => boolean): boolean {
  return Array.isArray(list) && list.every(isItem)
}

/** Throws a `usage` error for what no storage can keep. */
export function toStoredInput(input: unknown): StoredInput {
  const type = typeName(input)
  if (type === 'FormData') return { form: entriesOf(input as FormData) }
  if (type === 'URLSearchParams') return { params: (input as URLSearchParams).toString() }
  return { value: copyValue(input) }
}

export function inputOf({ input }: WriteRecord): unknown {
  try {
    if ('form' in input) return toForm(input.form)
    return 'params' in input ? new URLSearchParams(input.params) : copyValue(input.value)
  } catch {
    // The request is intact, and can be sent without its input.
    return undefined
  }
}

/** The identity in a write's events, which is the same that its own mutation would give. */
export function identityOf({ baseUrl }: HttpOptions, { request }: WriteRecord): Identity {
  const { method, path, href } = request
  let url = baseUrl ? (path ?? href) : href
  try {
    url = relativeUrl(baseUrl, joinUrl(baseUrl, url))
  } catch {
    // A damaged URL fails the write, and that failure still needs a name.
  }
  return bareIdentity(method, url)
}
