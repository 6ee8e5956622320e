import type { Client } from '@tidewell/core'
import {
  callSafely,
  clientStateOf,
  createServerEntryReader,
  OptionsStabilizer,
  type Draft,
  type HandleKind,
  type Model,
} from '@tidewell/core/internal'
import type { ProviderValue } from './provider.tsx'
import { Tracker, type Snapshots } from './tracker.ts'

/** The draft and snapshot functions for one set of options, reused while the options are equal. */
interface PreparedOptions extends Snapshots<any> {
  readonly options: unknown
  readonly provided: ProviderValue
  readonly draft: Draft<unknown>
}

/** A model as one component uses it. React is its only listener, so it needs no atom. */
export class BoundModel<Own extends Model<any, any>, Methods> {
  readonly client: Client
  readonly clientState: ReturnType<typeof clientStateOf>
  readonly methods: Methods
  readonly tracker = new Tracker()
  readonly stabilizer = new OptionsStabilizer()
  /** React's listener, while the component is mounted. */
  onChange: (() => void) | undefined
  readonly #model: Own
  #published: unknown
  #prepared: PreparedOptions | undefined
  #committed: Draft<unknown> | undefined
  #isCommitting = false

  constructor(kind: HandleKind<Own, Methods>, client: Client) {
    this.client = client
    this.clientState = clientStateOf(client)
    this.#model = kind.createModel(this.clientState, this)
    this.methods = kind.createMethods?.(this) as Methods
  }

  current(): Own {
    return this.#model
  }

  readonly subscribe = (onChange: () => void) => {
    this.#model.start()
    this.#published = this.#model.read()
    this.onChange = onChange
    return () => {
      this.onChange = undefined
      this.#model.stop()
    }
  }

  publish(): void {
    if (!this.onChange) return
    const last = this.#published
    this.#published = this.#model.read()
    // React checks the snapshot by itself after a commit. If it were notified during the commit, it
    // would check the previous render's snapshot.
    if (this.#published !== last && !this.#isCommitting) callSafely(this.onChange)
  }

  prepare(options: unknown, provided: ProviderValue, place: string): PreparedOptions {
    const last = this.#prepared
    const isSame = last && last.options === options
    if (isSame && last.provided === provided) return last
    const draft = isSame ? last.draft : this.#model.draft(options)
    const snapshots = this.tracker.snapshots(
      () => draft.read(),
      () =>
        draft.readServerState?.(createServerEntryReader(this.client, { ...provided, place })) ??
        draft.read(),
    )
    return (this.#prepared = { options, provided, draft, ...snapshots })
  }

  commit(draft: Draft<unknown>): void {
    // An inline `fetcher` brings every render here, mostly with the draft that is already applied.
    if (draft === this.#committed) return
    this.#committed = draft
    this.#isCommitting = true
    try {
      draft.commit()
    } finally {
      this.#isCommitting = false
    }
  }
}
