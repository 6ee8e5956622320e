import { startTimer } from '../../platform/timer.ts'
import type { Entry, ActiveFetch } from '../cache/entry.ts'

/** The edits are taken to have stopped once the data has stayed the same for this long. */
const QUIET = 250
const LONGEST_WAIT = 30_000

/**
 * Holds a fetch back while its entry keeps being edited, since its answer would be thrown away too.
 * Even so it is tried now and then, less often each time, as it may fit between two edits.
 */
export function delayWhileEdited(entry: Entry, activeFetch: ActiveFetch, send: () => void): void {
  let left = Math.min(QUIET * 2 ** activeFetch.discards, LONGEST_WAIT)
  let cancelTimer: () => void
  const go = (activeFetch.hurry = () => {
    cancelTimer()
    activeFetch.hurry = activeFetch.request = undefined
    send()
  })
  const wait = ({ updatedAt }: Entry) => {
    cancelTimer = startTimer(QUIET, () =>
      entry.updatedAt === updatedAt || (left -= QUIET) <= 0 ? go() : wait(entry),
    )
  }
  activeFetch.request = { abort: () => cancelTimer() }
  wait(entry)
}
