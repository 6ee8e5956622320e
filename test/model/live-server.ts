// A server whose rows change, with a feed of those changes. Every wait is the scheduler's.

import type { Scheduler } from '../canary/scheduler.ts'

export const ROWS = 6

/** Row `row` has taken the value `id`, which counts the changes from 1. */
export interface Change {
  id: number
  row: number
}

export class LiveServer {
  readonly rows: number[] = Array.from({ length: ROWS }, () => 0)
  readonly changes: Change[] = []
  isReliable = false
  readonly #scheduler: Scheduler
  readonly #connections = new Set<{ isDropped: boolean; wake?: () => void }>()

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler
  }

  change(row: number): void {
    this.rows[row] = this.changes.push({ id: this.changes.length + 1, row })
    for (const connection of this.#connections) connection.wake?.()
  }

  dropFeeds(): void {
    for (const connection of this.#connections) {
      connection.isDropped = true
      connection.wake?.()
    }
  }

  /** Acts late, answers later still, and may fail before or after it has acted. */
  async respond<Result>(act: () => Result): Promise<Result> {
    await this.#scheduler.maybeGate(2)
    this.#maybeFail()
    const result = act()
    await this.#scheduler.gate()
    this.#maybeFail()
    return result
  }

  /** Opens a feed after the change `lastEventId` or, with none, from now. */
  subscribe(lastEventId: string | null | undefined): Promise<AsyncGenerator<Change>> {
    return this.respond(() => this.#feed(lastEventId ? Number(lastEventId) : this.changes.length))
  }

  /** The same feed as server-sent events. */
  toFetch(hasIds: boolean) {
    return async (_: unknown, init: RequestInit) => {
      const feed = await this.subscribe(new Headers(init.headers).get('last-event-id'))
      const pull = async (controller: ReadableStreamDefaultController) => {
        const { value } = await feed.next()
        const id = hasIds ? `id: ${value.id}\n` : ''
        controller.enqueue(Buffer.from(`${id}data: ${JSON.stringify(value)}\n\n`))
      }
      const headers = { 'content-type': 'text/event-stream' }
      return new Response(new ReadableStream({ pull }), { headers })
    }
  }

  async *#feed(from: number): AsyncGenerator<Change> {
    const connection: { isDropped: boolean; wake?: () => void } = { isDropped: false }
    this.#connections.add(connection)
    for (let next = from; ; next++) {
      while (next === this.changes.length && !connection.isDropped)
        await new Promise<void>((resolve) => (connection.wake = resolve))
      await this.#scheduler.maybeGate(2)
      if (connection.isDropped) throw new TypeError('dropped')
      yield this.changes[next]!
    }
  }

  #maybeFail(): void {
    if (!this.isReliable && this.#scheduler.oneIn(10)) throw new TypeError('unreachable')
  }
}
