/** `setTimeout` fires at once when given more than this. */
const LONGEST_DELAY = 2 ** 31 - 1

/** A timer of any length. `Infinity` arms nothing. Returns a function that cancels it. */
export function startTimer(ms: number, callback: () => void): () => void {
  if (ms === Infinity) return doNothing
  if (ms > LONGEST_DELAY) {
    let cancel = startTimer(
      LONGEST_DELAY,
      () => (cancel = startTimer(ms - LONGEST_DELAY, callback)),
    )
    return () => cancel()
  }
  const timer = setTimeout(callback, Math.max(Math.ceil(ms), 0))
  return () => clearTimeout(timer)
}

/**
 * A timer for a callback that may abort a request, which it does from a microtask. Straight from a
 * timer, an abort makes Node's `fetch` throw an uncaught assertion if msw is mocking its socket.
 */
export function startAbortTimer(ms: number, callback: () => void): () => void {
  if (ms === Infinity) return doNothing
  let isCancelled = false
  const cancel = startTimer(ms, () => void Promise.resolve().then(() => isCancelled || callback()))
  return () => {
    isCancelled = true
    cancel()
  }
}

export function doNothing(): void {}
