/** The highest priority first, and first come, first served within one. Any item can leave. */
export class PriorityQueue<Item> {
  readonly #lines = new Map<number, Set<Item>>()
  /** The priorities that have a line, from low to high. */
  readonly #priorities: number[] = []

  get first(): Item | undefined {
    const highest = this.#priorities.at(-1)
    return highest === undefined ? undefined : this.#lines.get(highest)?.values().next().value
  }

  add(item: Item, priority: number): void {
    const line = this.#lines.get(priority) ?? new Set()
    if (!line.size) this.#priorities.splice(this.#placeOf(priority), 0, priority)
    this.#lines.set(priority, line.add(item))
  }

  delete(item: Item, priority: number): void {
    const line = this.#lines.get(priority)
    if (!line?.delete(item) || line.size) return
    this.#lines.delete(priority)
    this.#priorities.splice(this.#placeOf(priority), 1)
  }

  #placeOf(priority: number): number {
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
