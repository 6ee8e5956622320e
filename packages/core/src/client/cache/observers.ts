/**
 * A small set for an entry's observers. Most entries have one observer, and a real `Set` would take
 * nearly as much memory as the entry.
 */
export class Observers<Observer extends { update(): void }> {
  #only: Observer | undefined
  #many: Set<Observer> | undefined

  get size(): number {
    return this.#many?.size ?? (this.#only ? 1 : 0)
  }

  add(observer: Observer): void {
    if (this.#only) this.#many = new Set([this.#only])
    this.#only = this.#many?.add(observer) ? undefined : observer
  }

  delete(observer: Observer): void {
    if (this.#only === observer) this.#only = undefined
    this.#many?.delete(observer)
  }

  has(observer: Observer): boolean {
    return this.#many?.has(observer) ?? this.#only === observer
  }

  update(): void {
    if (this.#many) for (const observer of this.#many) observer.update()
    else this.#only?.update()
  }

  [Symbol.iterator](): Iterator<Observer> {
    return (this.#many ?? (this.#only ? [this.#only] : [])).values()
  }
}
