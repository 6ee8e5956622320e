import type { Ref } from 'vue'

/** A handle as one component or effect scope uses it. */
export interface BoundHandle<State> {
  readonly state: Readonly<Ref<State>>
  /** Applies the options as they are now, without waiting for Vue's next flush. */
  readonly commit: () => void
  /** Resolves once the state is no longer loading, or the scope has become inactive. */
  readonly waitWhile: (isLoading: (state: State) => boolean) => Promise<void>
}
