/** The latest items of a sequence. Adding one takes constant time. */
export class RingBuffer<Item> {
  readonly capacity: number
  #items: Item[] = []
  #count = 0

  constructor(capacity: number) {
    this.capacity = capacity
  }

  get size(): number {
    return this.#items.length
  }

  /** Adds an item. If the buffer was full, returns the oldest item, which is dropped. */
  add(item: Item): Item | undefined {
    const place = this.#count++ % this.capacity
    const dropped = this.#items[place]
    this.#items[place] = item
    return dropped
  }

  /** Oldest first. */
  toArray(): Item[] {
    const oldest = this.#count % this.capacity
    return [...this.#items.slice(oldest), ...this.#items.slice(0, oldest)]
  }

  retain(isKept: (item: Item) => boolean): void {
    this.#items = this.toArray().filter(isKept)
    this.#count = this.#items.length
  }
}
