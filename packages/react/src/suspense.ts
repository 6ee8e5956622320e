import type { QueryState } from '@tidewell/core'
import { lacksData } from '@tidewell/core/internal'

/** `error` is set when a refetch has failed, and `data` is then the last that came. */
export type WithData<State extends QueryState<any>, Data> = Exclude<State, { isPending: true }> & {
  readonly data: Data
}

/** An endpoint's options may hold these, which are then ignored. Written in place, they are refused. */
export type Suspending<Options> = Options extends unknown
  ? Omit<Options, 'enabled' | 'placeholderData' | 'keepPreviousData'>
  : never

/** Reads `isPending` through the tracked view, so that losing the data renders the component again. */
export function mustSuspend(view: QueryState, state: QueryState): boolean {
  return view.isPending || lacksData(state)
}

/** A component that throws runs no effect, so only the page can tell that its error is shown. */
export function whenShown(callback: () => void): void {
  if (!globalThis.window?.MutationObserver) return
  const observer = new window.MutationObserver(() => {
    observer.disconnect()
    callback()
  })
  observer.observe(window.document, { childList: true, subtree: true })
}
