import type { QueryState } from '../client/options/query-state.ts'
import type { ClientState } from '../client/client-state.ts'
import type { Draft, Model, Publisher } from '../handle/model.ts'
import type { Epoch } from '../epoch/epoch.ts'
import { startTimer } from '../platform/timer.ts'
import { RequestError } from '../errors/request-error.ts'
import type { Plan } from './plan.ts'
import { DEFAULT_MODE, type QueryMode, type QueryModel } from './query-model.ts'

/** Past this length a list publishes once per task, since each publication copies it. */
const SHORT_LIST = 100

type States = readonly QueryState[]

/** A list of queries, published together. */
export class QueriesModel implements Model<States, unknown>, Publisher {
  readonly #clientState: ClientState
  readonly #publisher: Publisher
  readonly #mode: QueryMode
  #members: readonly QueryModel[] = []
  #states: States = []
  /** The epoch in which `#states` was made. */
  #epoch: Epoch | undefined
  #isStarted = false
  /** Whether any member has changed since `#states` was made. Only known while started. */
  #isOutdated = true
  #cancelPublish: (() => void) | undefined
  #stopListening: (() => void) | undefined

  constructor(clientState: ClientState, publisher: Publisher, mode = DEFAULT_MODE) {
    this.#mode = mode
    this.#clientState = clientState
    this.#publisher = publisher
  }

  read(): States {
    if (this.#isOutdated || !this.#isStarted || this.#epoch !== this.#clientState.epoch) {
      this.#epoch = this.#clientState.epoch
      this.#states = reuseList(
        this.#states,
        this.#members.map((member) => member.read()),
      )
      this.#isOutdated = false
    }
    return this.#states
  }

  draft(options: unknown): Draft<States> {
    const plans = toPlans(this.#clientState, options ?? [], this.#mode)
    const members = this.#assign(plans)
    const drafts = members.map((member, index) => member.draftPlan(plans[index]!))
    let states = this.#states
    return {
      read: () => {
        if (this.#members === members && this.#isStarted) return this.read()
        return (states = reuseList(
          states,
          drafts.map((draft) => draft.read()),
        ))
      },
      readServerState: (readServerEntry) =>
        (states = drafts.map((draft) => draft.readServerState!(readServerEntry))),
      commit: () => {
        if (this.#members === members) return
        const left = new Set(this.#members)
        this.#members = members
        this.#states = states
        for (const [index, member] of members.entries()) {
          drafts[index]!.commit()
          if (!left.delete(member) && this.#isStarted) member.start()
        }
        for (const member of left) member.stop()
        this.#flush()
      },
    }
  }

  start(): void {
    this.#isStarted = true
    // The previous user's data must leave the screen at once, and not with the next batch of
    // changes.
    this.#stopListening = this.#clientState.epoch.onEnd(() => this.#flush())
    for (const member of this.#members) member.start()
    this.#flush()
  }

  stop(): void {
    this.#isStarted = false
    this.#stopListening?.()
    for (const member of this.#members) member.stop()
    this.#flush()
  }

  /**
   * Picks a model for each plan: the one with the same signature, else the one at the same index.
   */
  #assign(plans: readonly Plan[]): QueryModel[] {
    const free = new Set(this.#members)
    const bySignature = new Map<string | undefined, QueryModel[]>()
    for (const member of [...this.#members].reverse()) {
      const group = bySignature.get(member.plan.signature) ?? []
      bySignature.set(member.plan.signature, group)
      group.push(member)
    }
    const claim = (member: QueryModel | undefined) =>
      member && free.delete(member) ? member : undefined
    return plans
      .map((plan) => claim(bySignature.get(plan.signature)?.pop()))
      .map(
        (member, at) =>
          member ?? claim(this.#members[at]) ?? this.#mode.createModel(this.#clientState, this),
      )
  }

  /** The members call this. Their changes are published together, a little later. */
  publish(): void {
    this.#isOutdated = true
    if (this.#cancelPublish || !this.#isStarted) return
    if (this.#members.length > SHORT_LIST) {
      this.#cancelPublish = startTimer(0, () => this.#flush())
    } else {
      this.#cancelPublish = () => {}
      void Promise.resolve().then(() => this.#flush())
    }
  }

  #flush(): void {
    this.#cancelPublish?.()
    this.#cancelPublish = undefined
    this.#isOutdated = true
    this.#publisher.publish()
  }
}

function toPlans(clientState: ClientState, options: unknown, { toPlan }: QueryMode): Plan[] {
  if (Array.isArray(options)) return Array.from(options, (item) => toPlan(clientState, item))
  const error = new RequestError('usage', 'the queries must be given as an array')
  return [{ error, signature: undefined, isEnabled: true }]
}

function reuseList(previous: States, next: States): States {
  const isSame =
    previous.length === next.length && next.every((state, at) => state === previous[at])
  return isSame ? previous : next
}
