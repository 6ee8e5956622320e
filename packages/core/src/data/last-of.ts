/** A copy of the last `count` items. Unlike `slice(-count)`, it gives none for a count below 1. */
export function lastOf<Item>(items: readonly Item[], count: number): Item[] {
  return items.slice(Math.max(items.length - Math.floor(count), 0))
}
