/** Handles the named keys. One that is held with Alt, Ctrl or Meta stays the browser's. */
export function onKeys(element: HTMLElement, handlers: Record<string, () => void>): void {
  element.addEventListener('keydown', (event) => {
    const handler = handlers[event.key]
    if (!handler || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return
    event.preventDefault()
    handler()
  })
}
