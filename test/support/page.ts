import { vi } from 'vitest'

/** Gives a Node test just enough of a page: visibility, focus and the `online` event. */
export function stubPage() {
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' })
  const window = new EventTarget()
  vi.stubGlobal('document', document)
  vi.stubGlobal('window', window)
  const setVisibility = (state: string) => {
    document.visibilityState = state
    document.dispatchEvent(new Event('visibilitychange'))
  }
  return {
    document,
    window,
    hide: () => setVisibility('hidden'),
    show: () => setVisibility('visible'),
    focus: () => window.dispatchEvent(new Event('focus')),
    online: () => window.dispatchEvent(new Event('online')),
  }
}
