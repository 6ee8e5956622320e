// Reads what a user's function threw, in the shapes that HTTP libraries and SDKs give their errors.

/**
 * Reads a nested field. A getter that throws gives `undefined`, so it cannot hide the real error.
 */
export function fieldOf(thrown: unknown, ...path: string[]): unknown {
  try {
    return path.reduce((value: any, name) => value?.[name], thrown)
  } catch {
    return undefined
  }
}

/** The HTTP status that an error carries, if any. */
export function statusOf(thrown: unknown): number | undefined {
  const own = fieldOf(thrown, 'status')
  if (own && typeof own === 'number') return own
  const others = [
    fieldOf(thrown, 'statusCode'), // Stripe, ofetch
    fieldOf(thrown, 'response', 'status'), // axios, ky
    fieldOf(thrown, 'response', 'statusCode'), // got
    fieldOf(thrown, '$metadata', 'httpStatusCode'), // AWS
    fieldOf(thrown, 'data', 'httpStatus'), // tRPC
  ]
  // An interrupted download carries status 200, which says nothing about the failure.
  return others.find(isFailingStatus) ?? (own === 0 ? 0 : undefined)
}

function isFailingStatus(status: unknown): status is number {
  return typeof status === 'number' && status >= 300 && status < 600
}

/**
 * A header of the response that an error carries, from `Headers` or a record of lower-case names.
 */
export function headerOf(thrown: unknown, name: string): string | undefined {
  const headers: any = fieldOf(thrown, 'response', 'headers') ?? fieldOf(thrown, 'headers')
  try {
    return (headers?.get?.(name) ?? headers?.[name])?.toString()
  } catch {
    return undefined
  }
}
