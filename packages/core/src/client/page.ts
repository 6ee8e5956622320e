export function isPageHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden'
}
