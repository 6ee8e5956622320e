/** Calls a user's callback. If it throws, logs the error and returns `undefined`. */
export function callSafely<Args extends unknown[], Result>(
  callback: ((...args: Args) => Result) | undefined,
  ...args: Args
): Result | undefined {
  try {
    return callback?.(...args)
  } catch (error) {
    console.error(error)
    return undefined
  }
}
