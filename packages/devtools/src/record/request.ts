import type { ClientEvent, RequestError } from '@tidewell/core'

export type Identity = Pick<ClientEvent, 'signature' | 'url' | 'key'>

export type RequestStatus =
  | Extract<ClientEvent, { type: 'stream' }>['status']
  | 'queued'
  | 'pending'
  | 'success'
  | 'aborted'
  | 'hit'

/** A stretch of a request's life. It lasts until the next begins. */
export interface Phase {
  readonly type: 'queued' | 'attempt' | 'backoff'
  start: number
  /** Why an attempt failed. */
  error?: RequestError
}

/** Only the latest phases are kept, since a stream may reconnect for ever. */
const MAX_PHASES = 100

/** One row of the waterfall. */
export class RecordedRequest implements Identity {
  readonly kind: 'query' | 'write' | 'stream'
  readonly signature: string
  readonly url: Identity['url']
  readonly key: Identity['key']
  readonly startedAt: number
  readonly phases: Phase[] = []
  status: RequestStatus = 'pending'
  endedAt: number | undefined
  error: RequestError | undefined
  retries = 0
  /** The events of a stream, or the hits that share a row. */
  count = 0
  /** The signatures of the entries that a write patches. */
  patches: readonly string[] = []

  constructor(kind: RecordedRequest['kind'], { signature, url, key }: Identity, now: number) {
    this.kind = kind
    this.signature = signature
    this.url = url
    this.key = key
    this.startedAt = now
  }

  get isOver(): boolean {
    return this.endedAt !== undefined
  }

  isBackingOff(now: number): boolean {
    return (this.phases.at(-1)?.start ?? now) > now
  }

  /** Begins a phase. If the last phase was scheduled for the future, its start moves back to `now`. */
  enter(type: Phase['type'], now: number): void {
    const last = this.phases.at(-1)
    if (last) last.start = Math.min(last.start, now)
    if (last?.type === type) return
    this.phases.push({ type, start: now })
    if (this.phases.length > MAX_PHASES) this.phases.shift()
  }

  /**
   * Records a failed attempt and its backoff. No event marks the next attempt, so it is scheduled
   * from `delay`.
   */
  retry(error: RequestError, delay: number, now: number): void {
    this.retries++
    // A durable write reports `queued` just before its `retry` event. The backoff replaces that phase.
    if (this.phases.length > 1 && this.phases.at(-1)!.type === 'queued') this.phases.pop()
    this.enter('attempt', now)
    this.phases.at(-1)!.error = error
    this.enter('backoff', now)
    this.enter('attempt', now + delay)
  }

  end(status: RequestStatus, now: number): void {
    this.status = status
    this.endedAt = now
  }

  /** The phases that have begun, each with its end so far. */
  spans(now: number): (Phase & { end: number })[] {
    const end = this.endedAt ?? now
    return this.phases
      .filter(({ start }) => start <= end)
      .map((phase, at, all) => ({ ...phase, end: all[at + 1]?.start ?? end }))
  }
}
