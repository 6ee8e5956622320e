import type { Entry, Observer } from '../client/cache/entry.ts'
import { callSafely } from '../platform/call-safely.ts'
import { observe } from '../client/fetching/observe.ts'
import type { ResolvedQuery } from '../client/options/resolve-query.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Publisher } from '../handle/model.ts'
import { isActive, type Plan } from './plan.ts'

/** What an observer needs of its model. */
interface ObserverOwner {
  readonly plan: Plan
  readonly publisher: Publisher
  pollInterval(): number
}

/** A started model's subscription to its entry. The constructor begins to observe the entry. */
export class QueryObserver implements Observer {
  resolved: ResolvedQuery
  readonly isActive: boolean
  readonly entry: Entry
  readonly #owner: ObserverOwner

  constructor(clientState: ClientState, resolved: ResolvedQuery, owner: ObserverOwner) {
    this.resolved = resolved
    this.isActive = isActive(owner.plan)
    this.#owner = owner
    this.entry = observe(clientState, this)
  }

  isFor(resolved: ResolvedQuery | undefined): boolean {
    return resolved === this.resolved || resolved?.signature === this.entry.signature
  }

  update(): void {
    this.#owner.publisher.publish()
  }

  pollInterval(): number {
    return callSafely(() => this.#owner.pollInterval()) || Infinity
  }
}
