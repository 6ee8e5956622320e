import type { ClientEvent } from '@tidewell/core'
import type { Identity, RequestStatus } from './request.ts'
import { RingBuffer } from './ring-buffer.ts'

/** How much of an event's text is kept. An event may be 16 MiB, and the log holds many. */
const MAX_TEXT = 20_000

/** An event that a stream read, or a change of its status. */
export interface StreamLogEntry {
  readonly stream: Identity
  readonly at: number
  readonly status?: RequestStatus
  readonly event: string
  readonly id: string
  /** The start of the event's text. */
  readonly text: string
  /** The length of the whole text. */
  readonly length: number
}

export class StreamLog {
  readonly history: RingBuffer<StreamLogEntry>

  constructor(capacity: number) {
    this.history = new RingBuffer(capacity)
  }

  add(happened: ClientEvent, at: number): void {
    if (happened.type === 'clear') return this.clear()
    if (happened.type !== 'stream' && happened.type !== 'receive') return
    const stream = { signature: happened.signature, url: happened.url, key: happened.key }
    if (happened.type === 'stream') {
      const { status } = happened
      this.history.add({ stream, at, status, event: status, id: '', text: '', length: 0 })
      return
    }
    for (const { event, id, raw: sent, data } of happened.events.slice(-this.history.capacity)) {
      const raw = sent || textOf(data)
      this.history.add({ stream, at, event, id, text: startOf(raw), length: raw.length })
    }
  }

  clear(): void {
    this.history.retain(() => false)
  }
}

/** Turns the value of an event with no raw text, as from a custom source, into text for the log. */
function textOf(data: unknown): string {
  if (data === undefined || data === '') return ''
  if (data instanceof ArrayBuffer || ArrayBuffer.isView(data)) return `${data.byteLength} bytes`
  try {
    return JSON.stringify(data, (_, part) => (typeof part === 'bigint' ? `${part}n` : part)) ?? ''
  } catch {
    return 'a value that cannot be shown as JSON'
  }
}

function startOf(text: string): string {
  // A slice refers to the whole string and would keep it in memory, so the slice is copied.
  return text.length > MAX_TEXT ? structuredClone(text.slice(0, MAX_TEXT)) : text
}
