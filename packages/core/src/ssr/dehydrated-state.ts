import { canonical } from '../data/canonical.ts'
import { isPlainObject } from '../data/plain-data.ts'
import { messageOf, RequestError, type RequestErrorKind } from '../errors/request-error.ts'

export const VERSION = 1

export interface DehydratedEntry {
  signature: string
  url?: string
  key?: readonly unknown[]
  data: unknown
  meta?: unknown
  tags?: readonly string[]
  updatedAt: number
  fetchedAt?: number | undefined
  isInvalid?: boolean
}

/** What one hook put in the HTML, where the entries alone would not tell. */
export interface DehydratedRender {
  signature: string
  /** Where the hook is in the page. */
  place: string
  data?: unknown
  meta?: unknown
  updatedAt: number
  error?: { kind: RequestErrorKind; message: string; status?: number }
}

/** A fetch that the server had in flight. */
export interface DehydratedPending extends Pick<
  DehydratedEntry,
  'signature' | 'url' | 'key' | 'tags'
> {
  /** Gives a state with that one entry, or `null` if the fetch brought none. */
  promise: PromiseLike<DehydratedState | null>
}

/** A client's data as a plain object. Later releases read what earlier ones wrote. */
export interface DehydratedState {
  version: number
  scope?: string
  /** When the state was made, by the same clock as every `updatedAt` in it. */
  dehydratedAt: number
  entries: DehydratedEntry[]
  renders?: DehydratedRender[]
  /** Only from `dehydratePending`. */
  pending?: DehydratedPending[]
}

export function damagedStateError(reason: string, cause?: unknown): RequestError {
  return new RequestError('parse', `the dehydrated state cannot be read: ${reason}`, { cause })
}

/**
 * Throws a `parse` error unless the whole state is valid, so that a damaged one is never half
 * applied.
 */
export function checkState(state: unknown): asserts state is DehydratedState {
  if (typeof state === 'string')
    throw damagedStateError('it is text; pass it through deserialize() first')
  if (!isPlainObject(state) || typeof state.version !== 'number') {
    throw damagedStateError('it is not what dehydrate() returns')
  }
  if (state.version !== VERSION) {
    throw damagedStateError(
      `it has version ${state.version}, and this release reads version ${VERSION}`,
    )
  }
  if (!Number.isFinite(state.dehydratedAt)) throw damagedStateError('`dehydratedAt` is not a time')
  checkList(state.entries, 'entries', checkEntry)
  checkList(state.renders ?? [], 'renders', checkRender)
  checkList(state.pending ?? [], 'pending', checkPending)
}

type Fields = Record<string, unknown>

function checkList(list: unknown, name: string, check: (item: Fields) => void): void {
  if (!Array.isArray(list)) throw damagedStateError(`\`${name}\` is not an array`)
  for (const [index, item] of list.entries()) {
    try {
      assertField(typeof item?.signature === 'string', 'signature')
      check(item)
    } catch (thrown) {
      throw damagedStateError(`in \`${name}[${index}]\`, ${messageOf(thrown)}`, thrown)
    }
  }
}

function checkEntry(entry: Fields): void {
  assertField(Number.isFinite(entry.updatedAt), 'updatedAt')
  assertField(entry.data !== undefined, 'data')
  checkIdentity(entry)
}

function checkPending(pending: Fields): void {
  if (typeof (pending.promise as Fields | undefined)?.then !== 'function') {
    throw new Error('`promise` is lost; what dehydratePending() returns cannot travel as JSON')
  }
  checkIdentity(pending)
}

function checkIdentity({ url, key, tags = [] }: Fields): void {
  assertField(url === undefined || typeof url === 'string', 'url')
  assertField(key === undefined || Array.isArray(key), 'key')
  assertField(Array.isArray(tags), 'tags')
  // Throws for a key that cannot be signed.
  canonical(key, 'key')
}

function checkRender({ place, updatedAt, error }: Fields): void {
  assertField(Number.isFinite(updatedAt), 'updatedAt')
  assertField(typeof place === 'string', 'place')
  assertField(error === undefined || isPlainObject(error), 'error')
}

function assertField(valid: boolean, name: string): asserts valid {
  if (!valid) throw new Error(`\`${name}\` is missing or of the wrong type`)
}
