/** Gives the highest priority first, and within it the oldest item. Any item can be deleted. */
export class PriorityQueue<Item> {
  readonly #buckets = new Map<number, Set<Item>>()
  /** The priorities that have a bucket, from low to high. */
  readonly #priorities: number[] = []

  get first(): Item | undefined {
    const highest = this.#priorities.at(-1)
    return highest === undefined ? undefined : this.#buckets.get(highest)?.values().next().value
  }

  add(item: Item, priority: number): void {
    const bucket = this.#buckets.get(priority) ?? new Set()
    if (!bucket.size) this.#priorities.splice(this.#indexOf(priority), 0, priority)
    this.#buckets.set(priority, bucket.add(item))
  }

  delete(item: Item, priority: number): void {
    const bucket = this.#buckets.get(priority)
    if (!bucket?.delete(item) || bucket.size) return
    this.#buckets.delete(priority)
    this.#priorities.splice(this.#indexOf(priority), 1)
  }

  #indexOf(priority: number): number {
    let low = 0
    let high = this.#priorities.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if (this.#priorities[middle]! < priority) low = middle + 1
      else high = middle
    }
    return low
  }
}
