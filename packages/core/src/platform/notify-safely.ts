/** Calls a user's listener. If it throws or rejects, logs the error so that no request fails. */
export function notifySafely<Args extends unknown[]>(
  listener: ((...args: Args) => unknown) | undefined,
  ...args: Args
): void {
  const call = async () => listener?.(...args)
  call().catch((error: unknown) => console.error(error))
}
