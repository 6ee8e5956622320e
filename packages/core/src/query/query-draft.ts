import type { QueryState } from '../client/query-state.ts'
import type { Store } from '../client/store.ts'
import type { Draft, Recall } from '../handle/model.ts'
import type { Derived } from './derive.ts'
import type { Plan } from './plan.ts'
import { replay } from './replay.ts'

/** What a draft needs of its model. */
interface Owner {
  readonly plan: Plan
  read(expectsStart: boolean): QueryState
  preview(plan: Plan, last: Derived | undefined): Derived
  apply(plan: Plan, rendered: Derived | undefined): void
}

/** A plan that a render may read before it is applied. Every render makes one, so it is kept light. */
export class QueryDraft implements Draft<QueryState> {
  readonly #owner: Owner
  readonly #plan: Plan
  readonly #store: Store
  #derived: Derived | undefined

  constructor(owner: Owner, plan: Plan, store: Store) {
    this.#owner = owner
    this.#plan = plan
    this.#store = store
  }

  read(): QueryState {
    if (this.#owner.plan === this.#plan) return this.#owner.read(true)
    this.#derived = this.#owner.preview(this.#plan, this.#derived)
    return this.#derived.state
  }

  replay(recall: Recall): QueryState {
    this.#derived = replay(this.#plan, recall, this.#store.epoch, this.#derived)
    return this.#derived.state
  }

  commit(): void {
    if (this.#owner.plan === this.#plan) return
    const rendered = this.#derived
    this.#derived = undefined
    this.#owner.apply(this.#plan, rendered)
  }
}
