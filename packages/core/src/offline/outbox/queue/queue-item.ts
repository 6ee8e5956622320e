import type { RequestError } from '../../../errors/request-error.ts'
import type { WriteOutcome } from '../../../mutation/write.ts'
import type { RequestOptions } from '../../../options/request-options.ts'
import type { QueuedWrite } from '../options.ts'
import { inputOf, type WriteRecord } from '../store/record.ts'
import type { WaitRecord } from '../store/wait-record.ts'

/** The call of `mutate` that made a write. Only the client in which it was made has it. */
export interface MutateCall {
  /** The request's own options, with those that cannot be stored, such as functions. */
  readonly own: RequestOptions
  /** Whether the write is waiting for an earlier one with the same `queue` option. */
  isHeld: boolean
  /** Aborts once the call has its outcome. */
  readonly settled: AbortSignal
  show(isQueued: boolean): void
  settle(outcome: WriteOutcome): void
}

/** What one client knows of one write. */
export class QueueItem {
  readonly id: string
  /** Absent if the stored record cannot be read. */
  readonly record: WriteRecord | undefined
  readonly mutateCall: MutateCall | undefined
  /** The write's key in the storage. Absent until it is stored. */
  key: string | undefined
  /** Aborts the attempt that this client has in progress. */
  attempt: AbortController | undefined
  error: RequestError | null = null
  failureCount = 0
  /** Whether this client knows of every attempt. A write found in the storage may have had some. */
  knowsEveryAttempt: boolean
  /** The attempts, here and elsewhere, that the server may still be at work on. */
  openAttempts = 0
  /** The latest wait that this client has stored, read or heard of. */
  wait: WaitRecord | undefined
  /**
   * Lets a service worker send the write. Set while the first attempt is reserved for this page.
   */
  endReservation: (() => void) | undefined
  /** Set while the write is gone from the storage and no tab has said why. */
  stopAwaitingEndMessage: (() => void) | undefined
  /** The storage has lost the write, so it is sent from memory. */
  isLost = false
  /** The write has its outcome. */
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

  /** The write as the app sees it. It is the same object until something changes. */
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
