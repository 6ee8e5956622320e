import type { NoticeDetail } from '../pages/endpoints.ts'
import type { ServerEvent } from './event-stream.ts'

const HEARTBEAT = 500

/** The notices of the shared board, and the feed of their changes. */
export class NoticeBoard {
  /** Newest first. */
  readonly notices: NoticeDetail[] = []
  /** Counts the changes, and is the id of their events. */
  #revision = 0
  /** The revision at which each notice last changed. The oldest change is first. */
  readonly #revisions = new Map<NoticeDetail, number>()
  readonly #listeners = new Set<() => void>()

  constructor() {
    this.add('Mooring fees go up', 'By a tenth, from the first of the month.')
    this.add('Dinghy for sale', 'Ten feet, two oars and one small leak.', 2)
    this.add('Regatta on Saturday', 'The first gun is at ten, off the north pier.', 4)
  }

  add(title: string, text: string, likes = 0): NoticeDetail {
    const notice = { id: this.notices.length + 1, title, text, likes, liked: false }
    this.notices.unshift(notice)
    this.#announce(notice)
    return notice
  }

  update(notice: NoticeDetail, fields: Partial<NoticeDetail>): void {
    this.#announce(Object.assign(notice, fields))
  }

  /** Yields each notice that changes after the revision `seen`, and heartbeats in between. */
  async *changes(seen = this.#revision): AsyncGenerator<ServerEvent> {
    // A revision that is yet to come is from before the server restarted.
    if (seen > this.#revision) seen = 0
    while (true) {
      for (const [notice, id] of this.#revisions) {
        if (id > seen) yield { id: (seen = id), data: notice }
      }
      // Its id lets a client resume that has not been sent any change.
      yield { id: seen }
      if (seen === this.#revision) await this.#changeOrHeartbeat()
    }
  }

  #announce(notice: NoticeDetail): void {
    this.#revisions.delete(notice)
    this.#revisions.set(notice, ++this.#revision)
    for (const listener of this.#listeners) listener()
  }

  #changeOrHeartbeat(): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        clearTimeout(timer)
        this.#listeners.delete(wake)
        resolve()
      }
      const timer = setTimeout(wake, HEARTBEAT)
      this.#listeners.add(wake)
    })
  }
}
