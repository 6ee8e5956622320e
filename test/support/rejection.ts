/** What a promise rejects with. Fails if it resolves. */
export function rejection(promise: Promise<unknown>): Promise<any> {
  return promise.then(
    (value) => Promise.reject(new Error('Expected a rejection', { cause: value })),
    (error: unknown) => error,
  )
}
