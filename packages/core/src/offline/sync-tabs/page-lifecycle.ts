import { listen, stopAll } from '../../platform/listen.ts'

/** Tells when a page stops running, for good or for a while, and when it runs again. */
export function watchPageLifecycle(onSleep: () => void, onWake: () => void = () => {}): () => void {
  let isAsleep = false
  const sleep = () => {
    if (!isAsleep) onSleep()
    isAsleep = true
  }
  const wake = () => {
    if (isAsleep) onWake()
    isAsleep = false
  }
  return stopAll([
    listen(globalThis.window, 'pagehide', sleep),
    listen(globalThis.document, 'freeze', sleep),
    listen(globalThis.window, 'pageshow', wake),
    listen(globalThis.document, 'resume', wake),
  ])
}
