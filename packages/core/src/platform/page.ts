import { onReported, reported } from './app-state.ts'
import { listen, stopAll } from './listen.ts'

export function isPageHidden(): boolean {
  return !(reported.isVisible ?? globalThis.document?.visibilityState !== 'hidden')
}

/** Listens for the page being shown or focused. Returns a function that stops listening. */
export function onFocus(callback: () => void): () => void {
  const ifShown = () => {
    if (!isPageHidden()) callback()
  }
  return stopAll([
    listen(globalThis.document, 'visibilitychange', ifShown),
    listen(globalThis.window, 'focus', ifShown),
    onReported('focus', ifShown),
  ])
}
