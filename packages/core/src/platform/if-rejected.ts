/** For what a user's callback returned: an `async` one throws by rejecting, which must be heard. */
export function ifRejected(returned: unknown, fail: (thrown: unknown) => void): void {
  if (returned instanceof Promise) returned.catch(fail)
}
