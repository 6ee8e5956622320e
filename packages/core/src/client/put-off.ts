import { startTimer } from '../http/timer.ts'
import type { Entry, Flight } from './entry.ts'

/** The edits are taken to have stopped once the data has stayed the same for this long. */
const QUIET = 250
const LONGEST_WAIT = 30_000

/**
 * Holds a flight back while its entry keeps being edited, since its answer would be thrown away too.
 * Even so it is tried now and then, less often each time, as it may fit between two edits.
 */
export function putOff(entry: Entry, flight: Flight, send: () => void): void {
  let left = Math.min(QUIET * 2 ** flight.discards, LONGEST_WAIT)
  let cancelTimer: () => void
  const go = (flight.hurry = () => {
    cancelTimer()
    flight.hurry = flight.request = undefined
    send()
  })
  const wait = ({ updatedAt }: Entry) => {
    cancelTimer = startTimer(QUIET, () =>
      entry.updatedAt === updatedAt || (left -= QUIET) <= 0 ? go() : wait(entry),
    )
  }
  flight.request = { abort: () => cancelTimer() }
  wait(entry)
}
