import type { Snapshot } from '../../../client/cache/snapshot.ts'
import type { Matcher } from '../../../client/filters/matcher.ts'
import type { Envelope } from './messages.ts'
import type { TabChannel } from './tab-channel.ts'

/** Only a message that was in transit during a removal matters, so a short history is enough. */
const MAX_REMEMBERED = 32

/** Recent removals and logouts, so that a message already on its way cannot bring data back. */
export class RecentRemovals {
  readonly #channel: TabChannel
  readonly #recent: { clock: number; matcher: Matcher }[] = []
  #loggedOutAt = 0
  #forgottenAt = 0

  constructor(channel: TabChannel) {
    this.#channel = channel
  }

  /** Records a removal, or a logout if there is no `matcher`. */
  add(clock: number, matcher?: Matcher): void {
    this.#channel.enterEra(clock)
    if (!matcher) this.#loggedOutAt = Math.max(this.#loggedOutAt, clock)
    else if (this.#recent.push({ clock, matcher }) > MAX_REMEMBERED)
      this.#forgottenAt = this.#recent.shift()!.clock
  }

  isBeforeLogout({ era }: Envelope): boolean {
    return era < this.#loggedOutAt
  }

  /** Whether a snapshot's entry has been removed, and its sender had not heard of that yet. */
  wasRemovedSince({ era }: Envelope, snapshot: Snapshot): boolean {
    if (era < Math.max(this.#loggedOutAt, this.#forgottenAt)) return true
    return this.#recent.some(({ clock, matcher }) => era < clock && matcher.matches(snapshot))
  }
}
