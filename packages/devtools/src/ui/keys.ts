/** Handles the named keys. A key pressed with Alt, Ctrl or Meta is left to the browser. */
export function onKeys(element: HTMLElement, handlers: Record<string, () => void>): void {
  element.addEventListener('keydown', (event) => {
    const handler = handlers[event.key]
    if (!handler || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return
    event.preventDefault()
    handler()
  })
}
