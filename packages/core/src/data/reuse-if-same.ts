import type { RequestError } from '../errors/request-error.ts'

/** Returns `previous` if it is shallowly equal to `next`. Both must have the same fields. */
export function reuseIfSame<State extends object>(previous: State | undefined, next: State): State {
  if (!previous) return next
  for (const field in next) if (!Object.is(previous[field], next[field])) return next
  return previous
}

/**
 * Returns `previous` if its message is the same. Invalid inline options give a new error on every
 * render, and an effect that depends on the error would loop.
 */
export function reuseError(
  previous: RequestError | null | undefined,
  next: RequestError,
): RequestError {
  return previous?.message === next.message ? previous : next
}
