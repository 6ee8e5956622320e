import { startTimer } from '../../platform/timer.ts'
import type { Entry, ActiveFetch } from '../cache/entry.ts'

/** Editing counts as over once the data has stayed the same for this many milliseconds. */
const QUIET_PERIOD = 250
const LONGEST_WAIT = 30_000

/**
 * Delays a fetch while its entry keeps being edited, since its response would be discarded too. The
 * delay has a limit, which doubles with each discard, because a fetch may fit between two edits.
 */
export function delayWhileEdited(entry: Entry, activeFetch: ActiveFetch, send: () => void): void {
  let left = Math.min(QUIET_PERIOD * 2 ** activeFetch.discardCount, LONGEST_WAIT)
  let cancelTimer: () => void
  const sendNow = (activeFetch.sendNow = () => {
    cancelTimer()
    activeFetch.sendNow = activeFetch.request = undefined
    send()
  })
  const wait = ({ updatedAt }: Entry) => {
    cancelTimer = startTimer(QUIET_PERIOD, () =>
      entry.updatedAt === updatedAt || (left -= QUIET_PERIOD) <= 0 ? sendNow() : wait(entry),
    )
  }
  activeFetch.request = { abort: () => cancelTimer() }
  wait(entry)
}
