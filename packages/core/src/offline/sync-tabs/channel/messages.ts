import type { Snapshot } from '../../../client/cache/snapshot.ts'
import type { BulkAction } from '../../../client/extension.ts'
import type { ConnectionUpdate } from '../../../stream/connection/connection.ts'
import type { PlainError } from '../../internal/plain-error.ts'
import type { Selection } from '../../internal/selection.ts'

/**
 * Part of the name of the channel and of each lock, so tabs with different protocols never meet.
 */
export const PROTOCOL = 1

/** What the leader of a shared stream tells the other tabs. */
export interface StreamProgress {
  /**
   * Names one unbroken sequence of frames. It survives a change of leader if the new one can
   * resume.
   */
  readonly run: string
  /** This run repeats frames that an earlier run had sent. */
  readonly isRerun: boolean
  /** Orders the leaders: each new one has a higher term. */
  readonly term: number
  /** How many frames the run has had, these included. */
  readonly count: number
  /** The server's `retry:`. */
  readonly retry: number | undefined
  /** The update holds all the frames that the leader has kept, for a tab that has just joined. */
  readonly isBacklog: boolean
  readonly update: Omit<ConnectionUpdate, 'error'> & { readonly error: PlainError | undefined }
}

export type MessageBody =
  /** A tab has opened or woken. The others answer `here`. */
  | { readonly type: 'hello' }
  | { readonly type: 'here' }
  | { readonly type: 'bye' }
  | { readonly type: 'data'; readonly snapshot: Snapshot; readonly isFetched: boolean }
  /** Asks for an entry's data. Every tab sends an `answer`, with data or without. */
  | { readonly type: 'ask'; readonly signature: string }
  | {
      readonly type: 'answer'
      readonly to: string
      readonly signature: string
      readonly snapshot: Snapshot | undefined
    }
  | { readonly type: BulkAction; readonly selection: Selection }
  | { readonly type: 'reset'; readonly next: string | undefined; readonly refetch: boolean }
  /** Asks a stream's leader for `progress`: its backlog, or only a sign of life. */
  | { readonly type: 'follow'; readonly stream: string; readonly wantsBacklog: boolean }
  | ({ readonly type: 'progress'; readonly stream: string } & StreamProgress)

/** The fields that every message has. */
export interface Envelope {
  readonly protocol: typeof PROTOCOL
  readonly from: string
  readonly scope: string | undefined
  /** The sender's clock, which is ahead of every message that it has heard. */
  readonly clock: number
  /** The clock of the latest removal or logout that the sender has acted on, or of its opening. */
  readonly era: number
}

export type Message<Type extends MessageBody['type'] = MessageBody['type']> = MessageBody &
  Envelope & { readonly type: Type }
