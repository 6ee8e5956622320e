/** `crypto.randomUUID` needs a secure context, and this does not. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join(
    '',
  )
}
