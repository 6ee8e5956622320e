/** Calls a user's callback. If it throws, that is logged, and nothing else is harmed. */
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
