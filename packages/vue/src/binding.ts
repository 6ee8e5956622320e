import type { Ref } from 'vue'

/** A handle as one effect scope sees it. */
export interface Binding<State> {
  readonly state: Readonly<Ref<State>>
  /** Applies the options as they are now, without waiting for Vue's next flush. */
  readonly refresh: () => void
  /** Resolves once the state is not loading, or no longer can. */
  readonly settle: (isLoading: (state: State) => boolean) => Promise<void>
}
