import type { BulkAction } from '../../../client/extension.ts'
import type { Snapshot } from '../../../client/cache/snapshot.ts'
import type { Update } from '../../../stream/wire/connection.ts'
import type { PlainError } from '../../internal/plain-error.ts'
import type { Selection } from '../../internal/selection.ts'

/** Part of the name of the channel and of each lock, so releases that disagree never meet. */
export const PROTOCOL = 1

/** A step in a shared stream. */
export interface StreamProgress {
  /** The same across leaders, for as long as each resumes where the last one stopped. */
  readonly run: string
  /** The run sends again what an earlier one had sent. */
  readonly isRerun: boolean
  /** Higher for each new leader. */
  readonly term: number
  /** How many frames the run has had, these included. */
  readonly count: number
  /** The server's `retry:`. */
  readonly retry: number | undefined
  /** It holds all the frames that the leader has kept, for a tab that has just joined. */
  readonly isBacklog: boolean
  readonly update: Omit<Update, 'error'> & { readonly error: PlainError | undefined }
}

export type MessageBody =
  /** A tab has opened or woken. The others answer `here`. */
  | { readonly type: 'hello' }
  | { readonly type: 'here' }
  | { readonly type: 'bye' }
  | { readonly type: 'data'; readonly snapshot: Snapshot; readonly isFetched: boolean }
  /** Every tab answers, with data or without. */
  | { readonly type: 'ask'; readonly signature: string }
  | {
      readonly type: 'answer'
      readonly to: string
      readonly signature: string
      readonly snapshot: Snapshot | undefined
    }
  | { readonly type: BulkAction; readonly selection: Selection }
  | { readonly type: 'reset'; readonly next: string | undefined; readonly refetch: boolean }
  /** The leader answers with `progress`: a backlog if asked, or else a sign of life. */
  | { readonly type: 'follow'; readonly stream: string; readonly wantsBacklog: boolean }
  | ({ readonly type: 'progress'; readonly stream: string } & StreamProgress)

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
