import type { Outcome } from '../../../mutation/write.ts'
import type { RequestOptions } from '../../../options/request-options.ts'
import type { RequestError } from '../../../errors/request-error.ts'
import type { QueuedWrite } from '../options.ts'
import { inputOf, type WriteRecord } from '../store/record.ts'
import type { WaitRecord } from '../store/wait-record.ts'

/** The call of `mutate` that made a write, if this client saw it. */
export interface MutateCall {
  readonly own: RequestOptions
  /** Whether it is waiting for an earlier write of its `queue`. */
  isHeld: boolean
  /** Aborts once it has its outcome. */
  readonly settled: AbortSignal
  show(isQueued: boolean): void
  settle(outcome: Outcome): void
}

/** What one client knows of one write. */
export class QueueItem {
  readonly id: string
  /** Absent if it cannot be read. */
  readonly record: WriteRecord | undefined
  readonly mutateCall: MutateCall | undefined
  /** Absent until it is stored. */
  key: string | undefined
  /** The attempt that this client has under way. */
  attempt: AbortController | undefined
  error: RequestError | null = null
  failureCount = 0
  /** Whether this client has heard of every attempt at it. One found in the storage may have had some. */
  knowsEveryAttempt: boolean
  /** The attempts, here and elsewhere, that the server may still be at work on. */
  openAttempts = 0
  /** The latest wait that this client has stored, read or heard of. */
  wait: WaitRecord | undefined
  /** Lets a service worker send it. Set while its own page has the first try. */
  endReservation: (() => void) | undefined
  /** Set while it is gone from the storage and nobody has said why. */
  stopAwaitingEndMessage: (() => void) | undefined
  /** The storage has lost it, so it is sent from memory. */
  isLost = false
  /** It has its outcome. */
  isOver = false
  #view: QueuedWrite | undefined

  constructor(id: string, record: WriteRecord | undefined, mutateCall?: MutateCall) {
    this.id = id
    this.record = record
    this.mutateCall = mutateCall
    this.knowsEveryAttempt = !!mutateCall
  }

  /** Whether an earlier attempt may have reached the server, and be running there. */
  get mayHaveArrived(): boolean {
    return !this.knowsEveryAttempt || this.openAttempts > 0
  }

  /** The same object until something changes. */
  get view(): QueuedWrite {
    const { id, record, error, failureCount } = this
    const status = record ? (this.attempt ? 'sending' : 'queued') : 'unreadable'
    const last = this.#view
    if (last?.status === status && last.error === error) return last
    const fixed = last ?? {
      method: record?.request.method ?? '',
      url: record?.request.path ?? record?.request.href ?? '',
      input: record && inputOf(record),
      queuedAt: record?.queuedAt ?? 0,
    }
    return (this.#view = { ...fixed, id, status, failureCount, error })
  }
}
