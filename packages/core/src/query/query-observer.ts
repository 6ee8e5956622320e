import type { Entry, Observer } from '../client/entry.ts'
import { isolate } from '../client/isolate.ts'
import { observe } from '../client/observe.ts'
import type { Source } from '../client/source.ts'
import type { Store } from '../client/store.ts'
import { isActive, type Plan } from './plan.ts'

/** What an observer needs of its model. */
interface Owner {
  readonly plan: Plan
  pollInterval(): number
}

/** A started model's hold on its entry. Constructing one begins to observe the entry. */
export class QueryObserver implements Observer {
  source: Source
  readonly isActive: boolean
  readonly entry: Entry
  readonly update: () => void
  readonly #owner: Owner

  constructor(store: Store, source: Source, owner: Owner, publish: () => void) {
    this.source = source
    this.isActive = isActive(owner.plan)
    this.update = publish
    this.#owner = owner
    this.entry = observe(store, this)
  }

  isFor(source: Source | undefined): boolean {
    return source === this.source || source?.signature === this.entry.signature
  }

  pollInterval(): number {
    return isolate(() => this.#owner.pollInterval()) || Infinity
  }
}
