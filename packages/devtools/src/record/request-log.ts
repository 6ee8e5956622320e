import type { ClientEvent, EntryDescription } from '@tidewell/core'
import { RecordedRequest, type Identity, type RequestStatus } from './request.ts'
import { RingBuffer } from './ring-buffer.ts'

type EventOf<Type> = Extract<ClientEvent, { type: Type }>

/** Cache hits on one entry within this time share a row, as when a list of components mounts. */
const HIT_WINDOW = 1000

/** Pieces a client's events together into requests. It keeps none of their data. */
export class RequestLog {
  readonly history: RingBuffer<RecordedRequest>
  /** The pending writes by id, including those that have left the history. */
  readonly writes = new Map<number, RecordedRequest>()
  readonly streams = new Map<string, RecordedRequest>()
  readonly #queries = new Map<string, RecordedRequest>()
  /** The ids of writes that began before a reset. Their remaining events are ignored. */
  readonly #writesBeforeReset = new Set<number>()
  /** The write or stream that the next `error` event may explain. */
  #failed: RecordedRequest | undefined
  #newest: RecordedRequest | undefined

  constructor(capacity: number) {
    this.history = new RingBuffer(capacity)
  }

  add(event: ClientEvent, now: number): void {
    switch (event.type) {
      case 'fetch':
        this.#endQuery(event, 'error', now)
        this.#queries.set(event.signature, this.#begin('query', event, now))
        return this.#newest!.enter('attempt', now)
      case 'success':
        return void this.#endQuery(event, 'success', now)
      case 'abort':
        return void this.#endQuery(event, 'aborted', now)
      case 'error':
        return this.#addError(event, now)
      case 'retry':
        return this.#retrying(event, now)?.retry(event.error, event.delay, now)
      case 'hit':
        return this.#addHit(event, now)
      case 'write':
        return this.#addWrite(event, now)
      case 'stream':
        return this.#addStreamStatus(event, now)
      case 'receive':
        this.#stream(event, now).count += event.events.length
        return
      case 'clear':
        for (const id of this.writes.keys()) this.#writesBeforeReset.add(id)
        this.writes.clear()
        this.#failed = this.#newest = undefined
        return this.history.retain((request) => request.kind === 'stream' && !request.isOver)
      default:
    }
  }

  /** Forgets the requests that are over. */
  clear(): void {
    this.#newest = undefined
    this.history.retain((request) => !request.isOver)
  }

  /**
   * Ends the fetches that finished without an event. A client reports each error once, so a query
   * that fails with another query's error emits no `error` event.
   */
  reconcile(entryOf: (signature: string) => EntryDescription | undefined, now: number): void {
    for (const request of this.#queries.values()) {
      const entry = entryOf(request.signature)
      if (entry?.isFetching) continue
      this.#endQuery(request, 'error', now)
      request.error = entry?.error ?? undefined
    }
  }

  #begin(kind: RecordedRequest['kind'], subject: Identity, now: number): RecordedRequest {
    const request = (this.#newest = new RecordedRequest(kind, subject, now))
    const dropped = this.history.add(request)
    if (dropped && this.#queries.get(dropped.signature) === dropped)
      this.#queries.delete(dropped.signature)
    return request
  }

  #endQuery({ signature }: Identity, status: RequestStatus, now: number) {
    const request = this.#queries.get(signature)
    this.#queries.delete(signature)
    request?.end(status, now)
    return request
  }

  #addError(event: EventOf<'error'>, now: number): void {
    const failed = this.#failed?.signature === event.signature ? this.#failed : undefined
    if (failed) this.#failed = undefined
    const request = failed ?? this.#endQuery(event, 'error', now)
    if (!request) return
    request.status = 'error'
    request.error = event.error
  }

  /**
   * Finds the request of a `retry` event. The event has no write id, so among writes to one URL the
   * oldest that is being sent is assumed.
   */
  #retrying({ signature }: Identity, now: number): RecordedRequest | undefined {
    const read = this.#queries.get(signature) ?? this.streams.get(signature)
    if (read) return read
    const writes = [...this.writes.values()].filter((write) => write.signature === signature)
    const isInFlight = (write: RecordedRequest) =>
      write.status === 'pending' && !write.isBackingOff(now)
    return writes.find(isInFlight) ?? writes[0]
  }

  #addHit(subject: Identity, now: number): void {
    const last = this.#newest
    const isRepeat =
      last?.status === 'hit' &&
      last.signature === subject.signature &&
      now - last.startedAt < HIT_WINDOW
    const request = isRepeat ? last : this.#begin('query', subject, now)
    request.end('hit', request.startedAt)
    request.count++
  }

  #addWrite(event: EventOf<'write'>, now: number): void {
    const { id, status } = event
    const isOver = status === 'success' || status === 'error'
    if (this.#writesBeforeReset.has(id)) {
      if (isOver) this.#writesBeforeReset.delete(id)
      return
    }
    const request = this.writes.get(id) ?? this.#begin('write', event, now)
    request.patches = event.patches
    if (isOver) {
      this.writes.delete(id)
      // A failed write counts as aborted unless an `error` event follows, which it does at once.
      request.end(status === 'error' ? 'aborted' : status, now)
      this.#failed = status === 'error' ? request : undefined
    } else {
      this.writes.set(id, request)
      request.status = status
      if (status === 'pending') request.enter('attempt', now)
      else if (!request.retries) request.enter('queued', now)
    }
  }

  /** A stream that was open before the recording began gets its row with its next event. */
  #stream(subject: Identity, now: number): RecordedRequest {
    let request = this.streams.get(subject.signature)
    if (!request) {
      request = this.#begin('stream', subject, now)
      request.status = 'open'
      request.enter('attempt', now)
      this.streams.set(subject.signature, request)
    }
    return request
  }

  #addStreamStatus(event: EventOf<'stream'>, now: number): void {
    const { status } = event
    const request = this.#stream(event, now)
    request.status = status
    if (status === 'open') request.enter('attempt', now)
    if (status === 'connecting' || status === 'open' || status === 'reconnecting') return
    this.streams.delete(event.signature)
    request.end(status, now)
    if (status === 'error') this.#failed = request
  }
}
