/** `previous` if `next`, which has the same fields, has the same values in them. */
export function reuseIfSame<State extends object>(previous: State | undefined, next: State): State {
  if (!previous) return next
  for (const field in next) if (!Object.is(previous[field], next[field])) return next
  return previous
}
