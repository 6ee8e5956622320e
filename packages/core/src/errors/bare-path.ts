/** A URL as errors show it. Its origin may hold a password, and its query a token. */
export function barePath(url: string): string {
  return url.replace(/[?#][^]*|^[^/]*\/\/[^/?#]*/g, '')
}
