/** A version 4 UUID. `crypto.randomUUID` is missing from pages that are not served securely. */
export function randomId(): string {
  // React Native has no `crypto`. An id must be unique, but need not be secret.
  const bytes = globalThis.crypto?.getRandomValues?.(new Uint8Array(36))
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (place, at: number) => {
    const digit = (bytes?.[at] ?? Math.random() * 16) & 15
    return (place === 'x' ? digit : 8 + (digit % 4)).toString(16)
  })
}
