/** `setTimeout` fires at once when given more than this. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Starts a timer of any length, or none for `Infinity`. Returns a function that cancels it. */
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
 * Like `startTimer`, for a callback that may abort a request. The callback runs in a microtask,
 * because an abort straight from a timer makes Node's `fetch` throw an uncaught assertion when msw
 * is mocking its socket.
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
