import type { Client } from '@tidewell/core'
import type { RequestLog } from '../record/request-log.ts'
import type { StreamLog } from '../record/stream-log.ts'
import type { Redactor } from '../redact/redactor.ts'
import type { RequestNames } from './request-names.ts'

/** What the views read from. */
export interface Context {
  readonly client: Client
  readonly requests: RequestLog
  readonly streams: StreamLog
  readonly redactor: Redactor
  readonly names: RequestNames
}
