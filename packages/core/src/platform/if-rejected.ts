/** Calls `fail` if a user's callback returned a promise that rejects, as an `async` one may. */
export function ifRejected(returned: unknown, fail: (thrown: unknown) => void): void {
  if (returned instanceof Promise) returned.catch(fail)
}
