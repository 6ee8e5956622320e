/** The cookies that a script can see. */
export function pageCookies(): string {
  try {
    return document.cookie
  } catch {
    // A server or a worker has no document, and in a sandboxed frame the getter throws.
    return ''
  }
}
