import type { RequestError } from '../errors/request-error.ts'

/** `previous` if `next`, which has the same fields, has the same values in them. */
export function reuseIfSame<State extends object>(previous: State | undefined, next: State): State {
  if (!previous) return next
  for (const field in next) if (!Object.is(previous[field], next[field])) return next
  return previous
}

/** Inline options fail anew on every render, and an effect that depends on the error would loop. */
export function reuseError(
  previous: RequestError | null | undefined,
  next: RequestError,
): RequestError {
  return previous?.message === next.message ? previous : next
}
